with GNAT.Strings;
private with Ada.Strings.Unbounded;

--  Reads switches from the program's arguments, which follow `--` on the command line. Sections, other parsers and
--  the building of command lines cannot be run.
package GNAT.Command_Line is
   pragma Incomplete_Unit;

   type Opt_Parser is private;
   Command_Line_Parser : constant Opt_Parser;

   Invalid_Switch, Invalid_Parameter, Invalid_Section, Exit_From_Command_Line : exception;

   --  Starts again from the first argument.
   procedure Initialize_Option_Scan
     (Switch_Char : Character := '-'; Stop_At_First_Non_Switch : Boolean := False; Section_Delimiters : String := "");
   procedure Initialize_Option_Scan
     (Parser : out Opt_Parser; Command_Line : GNAT.Strings.String_List_Access; Switch_Char : Character := '-';
      Stop_At_First_Non_Switch : Boolean := False; Section_Delimiters : String := "")
     with Import;

   --  The first character of the next switch, or ASCII.NUL when none is left. Switches lists them, without their
   --  first dash, between blanks. One that ends in `:` or `=` needs a parameter, in `!` needs one with no blank
   --  before it, and in `?` may have one. A leading `*` stands for every other argument.
   --  Raises: Invalid_Switch for one that is not listed; Invalid_Parameter if its parameter is missing.
   function Getopt
     (Switches : String; Concatenate : Boolean := True; Parser : Opt_Parser := Command_Line_Parser) return Character;

   --  The latest switch without its first dash, its parameter, and the character between them.
   function Full_Switch (Parser : Opt_Parser := Command_Line_Parser) return String;
   function Parameter (Parser : Opt_Parser := Command_Line_Parser) return String;
   function Separator (Parser : Opt_Parser := Command_Line_Parser) return Character;

   --  The next argument that is neither a switch nor a parameter, or "" when none is left.
   function Get_Argument (Do_Expansion : Boolean := False; Parser : Opt_Parser := Command_Line_Parser) return String;
   function Get_Argument
     (Do_Expansion : Boolean := False; Parser : Opt_Parser := Command_Line_Parser; End_Of_Arguments : out Boolean)
      return String;

   --  The switches of a program, each with what it sets.
   type Command_Line_Configuration is private;
   type Switch_Handler is access procedure (Switch, Parameter, Section : String);
   type Value_Callback is access procedure (Switch, Value : String);

   procedure Define_Switch
     (Config : in out Command_Line_Configuration;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Argument : String := "ARG");
   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Output : access Boolean;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Value : Boolean := True);
   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Output : access Integer;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Initial : Integer := 0; Default : Integer := 1; Argument : String := "ARG");
   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Output : access GNAT.Strings.String_Access;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Argument : String := "ARG");
   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Callback : not null Value_Callback;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Argument : String := "ARG");
   procedure Set_Usage
     (Config : in out Command_Line_Configuration; Usage : String := "[switches] [arguments]"; Help : String := "";
      Help_Msg : String := "");

   --  Reads all switches. It answers -h and --help itself, and then raises Exit_From_Command_Line.
   procedure Getopt
     (Config : Command_Line_Configuration; Callback : Switch_Handler := null;
      Parser : Opt_Parser := Command_Line_Parser; Concatenate : Boolean := True; Quiet : Boolean := False);
   procedure Display_Help (Config : Command_Line_Configuration);
   procedure Try_Help;
private
   use Ada.Strings.Unbounded;

   type Opt_Parser is null record;
   Command_Line_Parser : constant Opt_Parser := (null record);

   type Definition;
   type Definition_Link is access Definition;
   type Definition is record
      Short, Long, Help, Argument : Unbounded_String;
      Flag     : access Boolean;
      Number   : access Integer;
      Text     : access GNAT.Strings.String_Access;
      Callback : Value_Callback;
      Value    : Boolean := True;
      Default  : Integer := 1;
      Next     : Definition_Link;
   end record;

   type Command_Line_Configuration is record
      First, Last : Definition_Link;
      Usage       : Unbounded_String := To_Unbounded_String ("[switches] [arguments]");
      Help        : Unbounded_String;
      Message     : Unbounded_String;
   end record;
end GNAT.Command_Line;
