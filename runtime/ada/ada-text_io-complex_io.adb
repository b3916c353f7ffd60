package body Ada.Text_IO.Complex_IO is
   package Parts is new Float_IO (Real'Base);

   function Image (Item : Real'Base; Precision : Positive; Fore, Aft, Exp : Field) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.float_image";
   function Padded (Image : String; Length : Natural; On_Left : Boolean := True) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.padded";
   procedure Put_Item (File : File_Type; Item : String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_item";

   --  The syntax of a complex number, over a source that can pass over a mark and read a real.
   generic
      with function Skipped (Mark : Character) return Boolean;
      with procedure Get (Part : out Real'Base);
   procedure Scan (Item : out Complex);

   procedure Scan (Item : out Complex) is
      Opened : constant Boolean := Skipped ('(');
   begin
      Get (Item.Re);
      if Skipped (',') then
         null;
      end if;
      Get (Item.Im);
      if Opened and then not Skipped (')') then
         raise Data_Error with "the closing parenthesis is missing";
      end if;
   end Scan;

   procedure Get (File : File_Type; Item : out Complex; Width : Field := 0) is
      function Skipped (Mark : Character) return Boolean is
         Next  : Character;
         Ended : Boolean;
      begin
         loop
            Look_Ahead (File, Next, Ended);
            if Ended then
               Skip_Line (File);
            else
               exit when Next /= ' ' and Next /= Mark and Next /= Character'Val (9);
               Get (File, Next);
               exit when Next = Mark;
            end if;
         end loop;
         return Next = Mark;
      end Skipped;

      procedure Get_Part (Part : out Real'Base) is
      begin
         Parts.Get (File, Part);
      end Get_Part;

      procedure Scan_File is new Scan (Skipped, Get_Part);
      Text   : String (1 .. Width);
      Length : Natural := 0;
      Last   : Positive;
   begin
      if Width = 0 then
         Scan_File (Item);
         return;
      end if;
      while Length < Width and then not End_Of_Line (File) loop
         Length := Length + 1;
         Get (File, Text (Length));
      end loop;
      Get (Text (1 .. Length), Item, Last);
      if (for some Rest of Text (Last + 1 .. Length) => Rest /= ' ') then
         raise Data_Error with "more follows the complex number";
      end if;
   end Get;

   procedure Get (Item : out Complex; Width : Field := 0) is
   begin
      Get (Current_Input, Item, Width);
   end Get;

   procedure Get (From : String; Item : out Complex; Last : out Positive) is
      Next : Integer := From'First;

      function Skipped (Mark : Character) return Boolean is
      begin
         while Next <= From'Last and then From (Next) = ' ' loop
            Next := Next + 1;
         end loop;
         return Found : constant Boolean := Next <= From'Last and then From (Next) = Mark do
            Next := Next + Boolean'Pos (Found);
         end return;
      end Skipped;

      procedure Get_Part (Part : out Real'Base) is
      begin
         Parts.Get (From (Next .. From'Last), Part, Last);
         Next := Last + 1;
      end Get_Part;

      procedure Scan_String is new Scan (Skipped, Get_Part);
   begin
      Scan_String (Item);
      Last := Next - 1;
   end Get;

   function Part (Item : Real'Base; Fore, Aft, Exp : Field) return String is
     (Image (Item, Real'Base'Digits, Fore, Aft, Exp));

   procedure Put
     (File : File_Type; Item : Complex; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
      Exp : Field := Default_Exp) is
   begin
      Put_Item (File, "(" & Part (Item.Re, Fore, Aft, Exp) & "," & Part (Item.Im, Fore, Aft, Exp) & ")");
   end Put;

   procedure Put
     (Item : Complex; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
      Exp : Field := Default_Exp) is
   begin
      Put (Current_Output, Item, Fore, Aft, Exp);
   end Put;

   procedure Put (To : out String; Item : Complex; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
      Left : constant String := "(" & Part (Item.Re, 0, Aft, Exp) & ",";
   begin
      To := Left & Padded (Part (Item.Im, 0, Aft, Exp) & ")", Integer'Max (To'Length - Left'Length, 0));
   end Put;
end Ada.Text_IO.Complex_IO;
