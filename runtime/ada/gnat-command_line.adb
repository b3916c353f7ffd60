with Ada.Command_Line; use Ada.Command_Line;
with Ada.Text_IO;      use Ada.Text_IO;

package body GNAT.Command_Line is
   procedure Start (Switch_Char : Character; Stop_At_First_Non_Switch : Boolean)
     with Import, Convention => Intrinsic, External_Name => "switches.start";
   function Next_Switch (Switches : String; Concatenate : Boolean) return Character
     with Import, Convention => Intrinsic, External_Name => "switches.next";
   function Latest_Switch return String
     with Import, Convention => Intrinsic, External_Name => "switches.switch";
   function Latest_Parameter return String
     with Import, Convention => Intrinsic, External_Name => "switches.parameter";
   function Latest_Separator return Character
     with Import, Convention => Intrinsic, External_Name => "switches.separator";
   --  The number of the next plain argument, or 0.
   function Next_Argument return Natural
     with Import, Convention => Intrinsic, External_Name => "switches.next_argument";

   procedure Initialize_Option_Scan
     (Switch_Char : Character := '-'; Stop_At_First_Non_Switch : Boolean := False; Section_Delimiters : String := "") is
   begin
      if Section_Delimiters /= "" then
         raise Program_Error with "sections of a command line cannot be run here";
      end if;
      Start (Switch_Char, Stop_At_First_Non_Switch);
   end Initialize_Option_Scan;

   function Getopt
     (Switches : String; Concatenate : Boolean := True; Parser : Opt_Parser := Command_Line_Parser) return Character is
     (Next_Switch (Switches, Concatenate));

   function Full_Switch (Parser : Opt_Parser := Command_Line_Parser) return String is (Latest_Switch);
   function Parameter (Parser : Opt_Parser := Command_Line_Parser) return String is (Latest_Parameter);
   function Separator (Parser : Opt_Parser := Command_Line_Parser) return Character is (Latest_Separator);

   function Get_Argument
     (Do_Expansion : Boolean := False; Parser : Opt_Parser := Command_Line_Parser; End_Of_Arguments : out Boolean)
      return String
   is
      Number : constant Natural := Next_Argument;
   begin
      End_Of_Arguments := Number = 0;
      return (if Number = 0 then "" else Argument (Number));
   end Get_Argument;

   function Get_Argument (Do_Expansion : Boolean := False; Parser : Opt_Parser := Command_Line_Parser) return String is
      Ended : Boolean;
   begin
      return Get_Argument (End_Of_Arguments => Ended);
   end Get_Argument;

   function "+" (Text : String) return Unbounded_String renames To_Unbounded_String;

   procedure Add (Config : in out Command_Line_Configuration; Short, Long, Help, Argument : String) is
      Added : constant Definition_Link := new Definition'(+Short, +Long, +Help, +Argument, others => <>);
   begin
      if Config.Last = null then
         Config.First := Added;
      else
         Config.Last.Next := Added;
      end if;
      Config.Last := Added;
   end Add;

   procedure Define_Switch
     (Config : in out Command_Line_Configuration;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Argument : String := "ARG") is
   begin
      Add (Config, Switch, Long_Switch, Help, Argument);
   end Define_Switch;

   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Output : access Boolean;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Value : Boolean := True) is
   begin
      Add (Config, Switch, Long_Switch, Help, "");
      Config.Last.Flag := Output;
      Config.Last.Value := Value;
      Output.all := not Value;
   end Define_Switch;

   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Output : access Integer;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Initial : Integer := 0; Default : Integer := 1; Argument : String := "ARG") is
   begin
      Add (Config, Switch, Long_Switch, Help, Argument);
      Config.Last.Number := Output;
      Config.Last.Default := Default;
      Output.all := Initial;
   end Define_Switch;

   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Output : access GNAT.Strings.String_Access;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Argument : String := "ARG") is
   begin
      Add (Config, Switch, Long_Switch, Help, Argument);
      Config.Last.Text := Output;
      if GNAT.Strings."=" (Output.all, null) then
         Output.all := new String'("");
      end if;
   end Define_Switch;

   procedure Define_Switch
     (Config : in out Command_Line_Configuration; Callback : not null Value_Callback;
      Switch : String := ""; Long_Switch : String := ""; Help : String := ""; Section : String := "";
      Argument : String := "ARG") is
   begin
      Add (Config, Switch, Long_Switch, Help, Argument);
      Config.Last.Callback := Callback;
   end Define_Switch;

   procedure Set_Usage
     (Config : in out Command_Line_Configuration; Usage : String := "[switches] [arguments]"; Help : String := "";
      Help_Msg : String := "") is
   begin
      Config.Usage := +Usage;
      Config.Help := +Help;
      Config.Message := +Help_Msg;
   end Set_Usage;

   --  The character that says how a switch takes its parameter, or a blank.
   function Mark_Of (Switch : Unbounded_String) return Character is
     (if Switch /= "" and then Element (Switch, Length (Switch)) in ':' | '=' | '!' | '?'
      then Element (Switch, Length (Switch)) else ' ');

   function Name_Of (Switch : Unbounded_String) return String is
     (Slice (Switch, 1, Length (Switch) - Boolean'Pos (Mark_Of (Switch) /= ' ')));

   function Synopsis (Item : Definition) return String is
      Word : constant String := To_String (Item.Argument);
      function Form (Switch : Unbounded_String) return String is
        (Name_Of (Switch)
         & (case Mark_Of (Switch) is
              when ':' => " " & Word, when '=' => "=" & Word, when '!' => Word, when '?' => "[" & Word & "]",
              when others => ""));
   begin
      if Item.Short = "" or Item.Long = "" then
         return Form (Item.Short & Item.Long);
      end if;
      return Name_Of (Item.Short) & ", " & Form (Item.Long);
   end Synopsis;

   procedure Display_Help (Config : Command_Line_Configuration) is
      Item  : Definition_Link := Config.First;
      Width : Natural := 0;
   begin
      if Config.Help /= "" then
         Put_Line (To_String (Config.Help));
      end if;
      Put_Line ("Usage: " & Command_Name & " " & To_String (Config.Usage));
      if Config.Message /= "" then
         Put_Line (To_String (Config.Message));
         return;
      end if;
      New_Line;
      while Item /= null loop
         Width := Natural'Max (Width, Synopsis (Item.all)'Length);
         Item := Item.Next;
      end loop;
      Item := Config.First;
      while Item /= null loop
         Put_Line (" " & To_String (Head (+Synopsis (Item.all), Width + 1) & Item.Help));
         Item := Item.Next;
      end loop;
   end Display_Help;

   procedure Try_Help is
   begin
      Put_Line (Standard_Error, "try """ & Command_Name & " --help"" for more information.");
   end Try_Help;

   function Switches_From (Item : Definition_Link) return String is
      function Listed (Switch : Unbounded_String) return String is
        (if Switch = "" then "" else Slice (Switch, 2, Length (Switch)) & " ");
   begin
      return (if Item = null then "h -help" else Listed (Item.Short) & Listed (Item.Long) & Switches_From (Item.Next));
   end Switches_From;

   procedure Apply (Item : Definition; Switch, Value : String; Callback : Switch_Handler) is
   begin
      if Item.Flag /= null then
         Item.Flag.all := Item.Value;
      elsif Item.Number /= null then
         begin
            Item.Number.all := (if Value = "" then Item.Default else Integer'Value (Value));
         exception
            when Constraint_Error =>
               raise Invalid_Parameter with "Expected integer parameter for '" & Switch & "'";
         end;
      elsif Item.Text /= null then
         Item.Text.all := new String'(Value);
      elsif Item.Callback /= null then
         Item.Callback (Switch, Value);
      elsif Callback /= null then
         Callback (Switch, Value, "");
      end if;
   end Apply;

   procedure Getopt
     (Config : Command_Line_Configuration; Callback : Switch_Handler := null;
      Parser : Opt_Parser := Command_Line_Parser; Concatenate : Boolean := True; Quiet : Boolean := False)
   is
      Item : Definition_Link;
   begin
      while Next_Switch (Switches_From (Config.First), Concatenate) /= ASCII.NUL loop
         Item := Config.First;
         while Item /= null and then "-" & Full_Switch not in Name_Of (Item.Short) | Name_Of (Item.Long) loop
            Item := Item.Next;
         end loop;
         if Item = null then
            Display_Help (Config);
            raise Exit_From_Command_Line;
         end if;
         Apply (Item.all, "-" & Full_Switch, Parameter, Callback);
      end loop;
   exception
      when Invalid_Switch =>
         if not Quiet then
            Put_Line (Standard_Error, Command_Name & ": unrecognized option '" & Full_Switch & "'");
            Try_Help;
         end if;
         raise;
   end Getopt;
end GNAT.Command_Line;
