--  Only what a built-in body cannot do: assign `out` parameters, and use the attributes of a formal type.
package body Ada.Text_IO is
   function Created (File : File_Type; Mode : File_Mode; Name, Form : String) return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.create";
   function Opened (File : File_Type; Mode : File_Mode; Name, Form : String) return File_Type
     with Import, Convention => Intrinsic, External_Name => "text_io.open";
   procedure Close_File (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.close";
   procedure Delete_File (File : File_Type)
     with Import, Convention => Intrinsic, External_Name => "text_io.delete";
   procedure Reset_File (File : File_Type; Mode : File_Mode)
     with Import, Convention => Intrinsic, External_Name => "text_io.reset";
   function Next_Character (File : File_Type) return Character
     with Import, Convention => Intrinsic, External_Name => "text_io.get_character";
   function Next_Raw_Character (File : File_Type) return Character
     with Import, Convention => Intrinsic, External_Name => "text_io.get_immediate";
   function Peek (File : File_Type) return Character
     with Import, Convention => Intrinsic, External_Name => "text_io.look_ahead";
   function Line_Part (File : File_Type; Max_Length : Natural) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.get_line";

   type Token_Kind is (Integer_Token, Real_Token, Enumeration_Token);

   function Token (File : File_Type; Kind : Token_Kind; Width : Field) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.get_token";

   --  The start of From, up to the end of its first token.
   function Leading_Token (From : String; Kind : Token_Kind) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.leading_token";

   --  Image padded with blanks to Length.
   --  Raises: Layout_Error if it is longer.
   function Padded (Image : String; Length : Natural; On_Left : Boolean := True) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.padded";

   function Complaint (Text : String) return Standard.String
     with Import, Convention => Intrinsic, External_Name => "text_io.complaint";

   function Literal_Image (Image : String; Width : Field; Set : Type_Set) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.literal_image";

   --  Writes Item on one line, starting a new one if it would not fit (RM A.10.6(3)).
   procedure Put_Item (File : File_Type; Item : String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_item";

   procedure Create (File : in out File_Type; Mode : File_Mode := Out_File; Name : String := ""; Form : String := "") is
   begin
      File := Created (File, Mode, Name, Form);
   end Create;

   procedure Open (File : in out File_Type; Mode : File_Mode; Name : String; Form : String := "") is
   begin
      File := Opened (File, Mode, Name, Form);
   end Open;

   procedure Close (File : in out File_Type) is
   begin
      Close_File (File);
   end Close;

   procedure Delete (File : in out File_Type) is
   begin
      Delete_File (File);
   end Delete;

   procedure Reset (File : in out File_Type; Mode : File_Mode) is
   begin
      Reset_File (File, Mode);
   end Reset;

   procedure Reset (File : in out File_Type) is
   begin
      Reset_File (File, Mode (File));
   end Reset;

   function Reference (File : File_Type) return File_Access is (new File_Type'(File));
   function Standard_Input return File_Access is (Reference (Standard_Input));
   function Standard_Output return File_Access is (Reference (Standard_Output));
   function Standard_Error return File_Access is (Reference (Standard_Error));
   function Current_Input return File_Access is (Reference (Current_Input));
   function Current_Output return File_Access is (Reference (Current_Output));
   function Current_Error return File_Access is (Reference (Current_Error));

   procedure Get (File : File_Type; Item : out Character) is
   begin
      Item := Next_Character (File);
   end Get;

   procedure Get (Item : out Character) is
   begin
      Get (Current_Input, Item);
   end Get;

   procedure Look_Ahead (File : File_Type; Item : out Character; End_Of_Line : out Boolean) is
   begin
      End_Of_Line := Text_IO.End_Of_Line (File);
      Item := Peek (File);
   end Look_Ahead;

   procedure Look_Ahead (Item : out Character; End_Of_Line : out Boolean) is
   begin
      Look_Ahead (Current_Input, Item, End_Of_Line);
   end Look_Ahead;

   procedure Get_Immediate (File : File_Type; Item : out Character) is
   begin
      Item := Next_Raw_Character (File);
   end Get_Immediate;

   procedure Get_Immediate (Item : out Character) is
   begin
      Get_Immediate (Current_Input, Item);
   end Get_Immediate;

   procedure Get_Immediate (File : File_Type; Item : out Character; Available : out Boolean) is
   begin
      Item := Next_Raw_Character (File);
      Available := True;
   end Get_Immediate;

   procedure Get_Immediate (Item : out Character; Available : out Boolean) is
   begin
      Get_Immediate (Current_Input, Item, Available);
   end Get_Immediate;

   procedure Get (File : File_Type; Item : out String) is
   begin
      for Index in Item'Range loop
         Item (Index) := Next_Character (File);
      end loop;
   end Get;

   procedure Get (Item : out String) is
   begin
      Get (Current_Input, Item);
   end Get;

   procedure Get_Line (File : File_Type; Item : out String; Last : out Natural) is
      Text : constant String := Line_Part (File, Item'Length);
   begin
      Last := Item'First + Text'Length - 1;
      Item (Item'First .. Last) := Text;
   end Get_Line;

   procedure Get_Line (Item : out String; Last : out Natural) is
   begin
      Get_Line (Current_Input, Item, Last);
   end Get_Line;

   package body Integer_IO is
      function Image (Item : Num; Width : Field; Base : Number_Base) return String
        with Import, Convention => Intrinsic, External_Name => "text_io.integer_image";

      function Value (Text : String) return Num is
      begin
         return Num'Value (Text);
      exception
         when Constraint_Error =>
            raise Data_Error with Complaint (Text);
      end Value;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
      begin
         Item := Value (Token (File, Integer_Token, Width));
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Current_Input, Item, Width);
      end Get;

      procedure Get (From : String; Item : out Num; Last : out Positive) is
         Text : constant String := Leading_Token (From, Integer_Token);
      begin
         Item := Value (Text);
         Last := From'First + Text'Length - 1;
      end Get;

      procedure Put (To : out String; Item : Num; Base : Number_Base := Default_Base) is
      begin
         To := Padded (Image (Item, 0, Base), To'Length);
      end Put;
   end Integer_IO;

   package body Modular_IO is
      function Image (Item : Num; Width : Field; Base : Number_Base) return String
        with Import, Convention => Intrinsic, External_Name => "text_io.integer_image";

      function Value (Text : String) return Num is
      begin
         return Num'Value (Text);
      exception
         when Constraint_Error =>
            raise Data_Error with Complaint (Text);
      end Value;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
      begin
         Item := Value (Token (File, Integer_Token, Width));
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Current_Input, Item, Width);
      end Get;

      procedure Get (From : String; Item : out Num; Last : out Positive) is
         Text : constant String := Leading_Token (From, Integer_Token);
      begin
         Item := Value (Text);
         Last := From'First + Text'Length - 1;
      end Get;

      procedure Put (To : out String; Item : Num; Base : Number_Base := Default_Base) is
      begin
         To := Padded (Image (Item, 0, Base), To'Length);
      end Put;
   end Modular_IO;

   package body Float_IO is
      function Image (Item : Num; Precision : Positive; Fore, Aft, Exp : Field) return String
        with Import, Convention => Intrinsic, External_Name => "text_io.float_image";

      function Value (Text : String) return Num is
      begin
         return Num'Value (Text);
      exception
         when Constraint_Error =>
            raise Data_Error with Complaint (Text);
      end Value;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
      begin
         Item := Value (Token (File, Real_Token, Width));
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Current_Input, Item, Width);
      end Get;

      procedure Get (From : String; Item : out Num; Last : out Positive) is
         Text : constant String := Leading_Token (From, Real_Token);
      begin
         Item := Value (Text);
         Last := From'First + Text'Length - 1;
      end Get;

      procedure Put
        (File : File_Type; Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
         Exp : Field := Default_Exp) is
      begin
         Put_Item (File, Image (Item, Num'Base'Digits, Fore, Aft, Exp));
      end Put;

      procedure Put
        (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         Put (Current_Output, Item, Fore, Aft, Exp);
      end Put;

      procedure Put (To : out String; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         To := Padded (Image (Item, Num'Base'Digits, 0, Aft, Exp), To'Length);
      end Put;
   end Float_IO;

   package body Fixed_IO is
      function Image (Item : Num; Small : Long_Float; Fore, Aft, Exp : Field) return String
        with Import, Convention => Intrinsic, External_Name => "text_io.fixed_image";

      function Value (Text : String) return Num is
      begin
         return Num'Value (Text);
      exception
         when Constraint_Error =>
            raise Data_Error with Complaint (Text);
      end Value;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
      begin
         Item := Value (Token (File, Real_Token, Width));
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Current_Input, Item, Width);
      end Get;

      procedure Get (From : String; Item : out Num; Last : out Positive) is
         Text : constant String := Leading_Token (From, Real_Token);
      begin
         Item := Value (Text);
         Last := From'First + Text'Length - 1;
      end Get;

      procedure Put
        (File : File_Type; Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
         Exp : Field := Default_Exp) is
      begin
         Put_Item (File, Image (Item, Num'Small, Fore, Aft, Exp));
      end Put;

      procedure Put
        (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         Put (Current_Output, Item, Fore, Aft, Exp);
      end Put;

      procedure Put (To : out String; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         To := Padded (Image (Item, Num'Small, 0, Aft, Exp), To'Length);
      end Put;
   end Fixed_IO;

   package body Decimal_IO is
      function Image (Item : Num; Small : Long_Float; Fore, Aft, Exp : Field) return String
        with Import, Convention => Intrinsic, External_Name => "text_io.fixed_image";

      function Value (Text : String) return Num is
      begin
         return Num'Value (Text);
      exception
         when Constraint_Error =>
            raise Data_Error with Complaint (Text);
      end Value;

      procedure Get (File : File_Type; Item : out Num; Width : Field := 0) is
      begin
         Item := Value (Token (File, Real_Token, Width));
      end Get;

      procedure Get (Item : out Num; Width : Field := 0) is
      begin
         Get (Current_Input, Item, Width);
      end Get;

      procedure Get (From : String; Item : out Num; Last : out Positive) is
         Text : constant String := Leading_Token (From, Real_Token);
      begin
         Item := Value (Text);
         Last := From'First + Text'Length - 1;
      end Get;

      procedure Put
        (File : File_Type; Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
         Exp : Field := Default_Exp) is
      begin
         Put_Item (File, Image (Item, Num'Small, Fore, Aft, Exp));
      end Put;

      procedure Put
        (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         Put (Current_Output, Item, Fore, Aft, Exp);
      end Put;

      procedure Put (To : out String; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      begin
         To := Padded (Image (Item, Num'Small, 0, Aft, Exp), To'Length);
      end Put;
   end Decimal_IO;

   package body Enumeration_IO is
      function Value (Text : String) return Enum is
      begin
         return Enum'Value (Text);
      exception
         when Constraint_Error =>
            raise Data_Error with Complaint (Text);
      end Value;

      procedure Get (File : File_Type; Item : out Enum) is
      begin
         Item := Value (Token (File, Enumeration_Token, 0));
      end Get;

      procedure Get (Item : out Enum) is
      begin
         Get (Current_Input, Item);
      end Get;

      procedure Get (From : String; Item : out Enum; Last : out Positive) is
         Text : constant String := Leading_Token (From, Enumeration_Token);
      begin
         Item := Value (Text);
         Last := From'First + Text'Length - 1;
      end Get;

      procedure Put
        (File : File_Type; Item : Enum; Width : Field := Default_Width; Set : Type_Set := Default_Setting) is
      begin
         Put_Item (File, Literal_Image (Enum'Image (Item), Width, Set));
      end Put;

      procedure Put (Item : Enum; Width : Field := Default_Width; Set : Type_Set := Default_Setting) is
      begin
         Put (Current_Output, Item, Width, Set);
      end Put;

      procedure Put (To : out String; Item : Enum; Set : Type_Set := Default_Setting) is
      begin
         To := Padded (Literal_Image (Enum'Image (Item), 0, Set), To'Length, On_Left => False);
      end Put;
   end Enumeration_IO;
end Ada.Text_IO;
