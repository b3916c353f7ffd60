with Ada.IO_Exceptions;
private with System;

--  Reads and writes text. Named files live in memory and last for one run.
--  RM: A.10.1
package Ada.Text_IO is
   type File_Type is limited private;
   type File_Mode is (In_File, Out_File, Append_File);
   type Count is range 0 .. 2**31 - 1;
   subtype Positive_Count is Count range 1 .. Count'Last;
   Unbounded : constant Count := 0;
   subtype Field is Integer range 0 .. 255;
   subtype Number_Base is Integer range 2 .. 16;
   type Type_Set is (Lower_Case, Upper_Case);

   --  Makes an empty file and opens it. An empty Name makes a temporary file.
   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "");

   --  Opens a file that this run has created.
   --  Raises: Name_Error if there is none of that name.
   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "");

   procedure Close (File : in out File_Type);
   procedure Delete (File : in out File_Type);
   procedure Reset (File : in out File_Type; Mode : File_Mode);
   procedure Reset (File : in out File_Type);
   function Mode (File : File_Type) return File_Mode
     with Import, Convention => Intrinsic, External_Name => "text_io.mode";
   function Name (File : File_Type) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.name";
   function Form (File : File_Type) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.form";
   function Is_Open (File : File_Type) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text_io.is_open";

   procedure Set_Input (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_input";
   procedure Set_Output (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_output";
   procedure Set_Error (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_error";
   function Standard_Input return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.standard_input";
   function Standard_Output return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.standard_output";
   function Standard_Error return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.standard_error";
   function Current_Input return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.current_input";
   function Current_Output return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.current_output";
   function Current_Error return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.current_error";

   type File_Access is access constant File_Type;
   function Standard_Input return File_Access;
   function Standard_Output return File_Access;
   function Standard_Error return File_Access;
   function Current_Input return File_Access;
   function Current_Output return File_Access;
   function Current_Error return File_Access;

   procedure Flush (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.flush";
   procedure Flush
     with Import, Convention => Intrinsic, External_Name => "current_io.flush";
   procedure Set_Line_Length (File : File_Type; To : Count)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_line_length";
   procedure Set_Line_Length (To : Count)
     with Import, Convention => Intrinsic, External_Name => "current_io.set_line_length";
   procedure Set_Page_Length (File : File_Type; To : Count)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_page_length";
   procedure Set_Page_Length (To : Count)
     with Import, Convention => Intrinsic, External_Name => "current_io.set_page_length";
   function Line_Length (File : File_Type) return Count
     with Import, Convention => Intrinsic, External_Name => "text_io.line_length";
   function Line_Length return Count
     with Import, Convention => Intrinsic, External_Name => "current_io.line_length";
   function Page_Length (File : File_Type) return Count
     with Import, Convention => Intrinsic, External_Name => "text_io.page_length";
   function Page_Length return Count
     with Import, Convention => Intrinsic, External_Name => "current_io.page_length";

   --  Ends the line of File, Spacing times.
   procedure New_Line (File : File_Type; Spacing : Positive_Count := 1)
     with Import, Convention => Intrinsic, External_Name => "text_io.new_line";

   --  Ends the line of the current output, Spacing times.
   procedure New_Line (Spacing : Positive_Count := 1)
     with Import, Convention => Intrinsic, External_Name => "current_io.new_line";

   --  Discards the rest of the line of File, Spacing times.
   procedure Skip_Line (File : File_Type; Spacing : Positive_Count := 1)
     with Import, Convention => Intrinsic, External_Name => "text_io.skip_line";

   --  Discards the rest of the line of the current input, Spacing times.
   procedure Skip_Line (Spacing : Positive_Count := 1)
     with Import, Convention => Intrinsic, External_Name => "current_io.skip_line";

   function End_Of_Line (File : File_Type) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text_io.end_of_line";
   function End_Of_Line return Boolean
     with Import, Convention => Intrinsic, External_Name => "current_io.end_of_line";
   procedure New_Page (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.new_page";
   procedure New_Page
     with Import, Convention => Intrinsic, External_Name => "current_io.new_page";
   procedure Skip_Page (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.skip_page";
   procedure Skip_Page
     with Import, Convention => Intrinsic, External_Name => "current_io.skip_page";
   function End_Of_Page (File : File_Type) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text_io.end_of_page";
   function End_Of_Page return Boolean
     with Import, Convention => Intrinsic, External_Name => "current_io.end_of_page";

   --  Whether File has nothing more to read.
   function End_Of_File (File : File_Type) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text_io.end_of_file";

   --  Whether the current input has nothing more to read.
   function End_Of_File return Boolean
     with Import, Convention => Intrinsic, External_Name => "current_io.end_of_file";

   procedure Set_Col (File : File_Type; To : Positive_Count)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_col";
   procedure Set_Col (To : Positive_Count)
     with Import, Convention => Intrinsic, External_Name => "current_io.set_col";
   procedure Set_Line (File : File_Type; To : Positive_Count)
     with Import, Convention => Intrinsic, External_Name => "text_io.set_line";
   procedure Set_Line (To : Positive_Count)
     with Import, Convention => Intrinsic, External_Name => "current_io.set_line";
   function Col (File : File_Type) return Positive_Count
     with Import, Convention => Intrinsic, External_Name => "text_io.col";
   function Col return Positive_Count
     with Import, Convention => Intrinsic, External_Name => "current_io.col";
   function Line (File : File_Type) return Positive_Count
     with Import, Convention => Intrinsic, External_Name => "text_io.line";
   function Line return Positive_Count
     with Import, Convention => Intrinsic, External_Name => "current_io.line";
   function Page (File : File_Type) return Positive_Count
     with Import, Convention => Intrinsic, External_Name => "text_io.page";
   function Page return Positive_Count
     with Import, Convention => Intrinsic, External_Name => "current_io.page";

   --  Reads the next character of File, passing over line ends.
   procedure Get (File : File_Type; Item : out Character);

   --  Reads the next character of the current input, passing over line ends.
   procedure Get (Item : out Character);

   --  Writes one character to File.
   procedure Put (File : File_Type; Item : Character)
     with Import, Convention => Intrinsic, External_Name => "text_io.put";

   --  Writes one character to the current output.
   procedure Put (Item : Character)
     with Import, Convention => Intrinsic, External_Name => "current_io.put";

   procedure Look_Ahead (File : File_Type; Item : out Character; End_Of_Line : out Boolean);
   procedure Look_Ahead (Item : out Character; End_Of_Line : out Boolean);
   procedure Get_Immediate (File : File_Type; Item : out Character);
   procedure Get_Immediate (Item : out Character);
   procedure Get_Immediate (File : File_Type; Item : out Character; Available : out Boolean);
   procedure Get_Immediate (Item : out Character; Available : out Boolean);

   --  Reads exactly Item'Length characters from File, passing over line ends.
   procedure Get (File : File_Type; Item : out String);

   --  Reads exactly Item'Length characters from the current input, passing over line ends.
   procedure Get (Item : out String);

   --  Writes Item to File and stays on the same line.
   procedure Put (File : File_Type; Item : String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put";

   --  Writes Item to the current output and stays on the same line.
   procedure Put (Item : String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put";

   --  Reads a line of File into Item (Item'First .. Last), stopping early when Item is full.
   procedure Get_Line (File : File_Type; Item : out String; Last : out Natural);

   --  Reads a line of the current input into Item (Item'First .. Last), stopping early when Item is full.
   procedure Get_Line (Item : out String; Last : out Natural);

   --  Reads the rest of the line of File.
   --  Raises: End_Error when the input is used up.
   function Get_Line (File : File_Type) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.get_line";

   --  Reads the rest of the line of the current input.
   --  Raises: End_Error when the input is used up.
   function Get_Line return String
     with Import, Convention => Intrinsic, External_Name => "current_io.get_line";

   --  Writes Item to File and ends the line.
   procedure Put_Line (File : File_Type; Item : String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_line";

   --  Writes Item to the current output and ends the line.
   procedure Put_Line (Item : String)
     with Import, Convention => Intrinsic, External_Name => "current_io.put_line";

   --  Reads and writes signed integers. Put pads on the left to Width; Width => 0 gives no padding.
   generic
      type Num is range <>;
   package Integer_IO is
      Default_Width : Field := Num'Width;
      Default_Base  : Number_Base := 10;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0);
      procedure Get (Item : out Num; Width : Field := 0);
      procedure Get (From : String; Item : out Num; Last : out Positive);
      procedure Put (File : File_Type; Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base)
        with Import, Convention => Intrinsic, External_Name => "text_io.put_integer";
      procedure Put (Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base)
        with Import, Convention => Intrinsic, External_Name => "current_io.put_integer";
      procedure Put (To : out String; Item : Num; Base : Number_Base := Default_Base);
   end Integer_IO;

   --  Reads and writes modular integers.
   generic
      type Num is mod <>;
   package Modular_IO is
      Default_Width : Field := Num'Width;
      Default_Base  : Number_Base := 10;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0);
      procedure Get (Item : out Num; Width : Field := 0);
      procedure Get (From : String; Item : out Num; Last : out Positive);
      procedure Put (File : File_Type; Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base)
        with Import, Convention => Intrinsic, External_Name => "text_io.put_integer";
      procedure Put (Item : Num; Width : Field := Default_Width; Base : Number_Base := Default_Base)
        with Import, Convention => Intrinsic, External_Name => "current_io.put_integer";
      procedure Put (To : out String; Item : Num; Base : Number_Base := Default_Base);
   end Modular_IO;

   --  Reads and writes floating point numbers. Exp => 0 gives plain decimals, with Aft digits after the
   --  point.
   generic
      type Num is digits <>;
   package Float_IO is
      Default_Fore : Field := 2;
      Default_Aft  : Field := Num'Digits - 1;
      Default_Exp  : Field := 3;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0);
      procedure Get (Item : out Num; Width : Field := 0);
      procedure Get (From : String; Item : out Num; Last : out Positive);
      procedure Put
        (File : File_Type; Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
         Exp : Field := Default_Exp);
      procedure Put (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp);
      procedure Put (To : out String; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp);
   end Float_IO;

   --  Reads and writes ordinary fixed point numbers, such as Duration.
   generic
      type Num is delta <>;
   package Fixed_IO is
      Default_Fore : Field := Num'Fore;
      Default_Aft  : Field := Num'Aft;
      Default_Exp  : Field := 0;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0);
      procedure Get (Item : out Num; Width : Field := 0);
      procedure Get (From : String; Item : out Num; Last : out Positive);
      procedure Put
        (File : File_Type; Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
         Exp : Field := Default_Exp);
      procedure Put (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp);
      procedure Put (To : out String; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp);
   end Fixed_IO;

   --  Reads and writes decimal fixed point numbers.
   generic
      type Num is delta <> digits <>;
   package Decimal_IO is
      Default_Fore : Field := Num'Fore;
      Default_Aft  : Field := Num'Aft;
      Default_Exp  : Field := 0;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0);
      procedure Get (Item : out Num; Width : Field := 0);
      procedure Get (From : String; Item : out Num; Last : out Positive);
      procedure Put
        (File : File_Type; Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
         Exp : Field := Default_Exp);
      procedure Put (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp);
      procedure Put (To : out String; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp);
   end Decimal_IO;

   --  Reads and writes enumeration literals. Put pads on the right to Width.
   generic
      type Enum is (<>);
   package Enumeration_IO is
      Default_Width   : Field := 0;
      Default_Setting : Type_Set := Upper_Case;

      procedure Get (File : File_Type; Item : out Enum);
      procedure Get (Item : out Enum);
      procedure Get (From : String; Item : out Enum; Last : out Positive);
      procedure Put (File : File_Type; Item : Enum; Width : Field := Default_Width; Set : Type_Set := Default_Setting);
      procedure Put (Item : Enum; Width : Field := Default_Width; Set : Type_Set := Default_Setting);
      procedure Put (To : out String; Item : Enum; Set : Type_Set := Default_Setting);
   end Enumeration_IO;

   Status_Error : exception renames IO_Exceptions.Status_Error;
   Mode_Error   : exception renames IO_Exceptions.Mode_Error;
   Name_Error   : exception renames IO_Exceptions.Name_Error;
   Use_Error    : exception renames IO_Exceptions.Use_Error;
   Device_Error : exception renames IO_Exceptions.Device_Error;
   End_Error    : exception renames IO_Exceptions.End_Error;
   Data_Error   : exception renames IO_Exceptions.Data_Error;
   Layout_Error : exception renames IO_Exceptions.Layout_Error;
private
   type File_Type is new System.Runtime_Handle;
end Ada.Text_IO;
