package body Ada.Text_IO.Editing is
   function Expanded (Pic_String : String; Blank : Boolean) return Text
     with Import, Convention => Intrinsic, External_Name => "editing.expand";
   function To_String (Symbols : Text) return String
     with Import, Convention => Intrinsic, External_Name => "text.copy";
   function Length_Of (Symbols : Text; Currency : String) return Natural
     with Import, Convention => Intrinsic, External_Name => "editing.length";
   function Padded (Image : String; Length : Natural; On_Left : Boolean := True) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.padded";
   procedure Put_Item (File : File_Type; Item : String)
     with Import, Convention => Intrinsic, External_Name => "text_io.put_item";

   function To_Picture (Pic_String : String; Blank_When_Zero : Boolean := False) return Picture is
     (Expanded (Pic_String, Blank_When_Zero), Blank_When_Zero);
   function Pic_String (Pic : Picture) return String is (To_String (Pic.Symbols));
   function Blank_When_Zero (Pic : Picture) return Boolean is (Pic.Blank);

   package body Decimal_Output is
      function Edited
        (Item : Num; Scale : Integer; Symbols : Text; Blank : Boolean; Currency : String;
         Fill, Separator, Radix_Mark : Character) return String
        with Import, Convention => Intrinsic, External_Name => "editing.image";

      function Length (Pic : Picture; Currency : String := Default_Currency) return Natural is
        (Length_Of (Pic.Symbols, Currency));

      function Valid (Item : Num; Pic : Picture; Currency : String := Default_Currency) return Boolean is
      begin
         return Image (Item, Pic, Currency)'Length > 0;
      exception
         when Layout_Error =>
            return False;
      end Valid;

      function Image
        (Item : Num; Pic : Picture; Currency : String := Default_Currency;
         Fill : Character := Default_Fill; Separator : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark) return String is
        (Edited (Item, Num'Scale, Pic.Symbols, Pic.Blank, Currency, Fill, Separator, Radix_Mark));

      procedure Put
        (File : File_Type; Item : Num; Pic : Picture; Currency : String := Default_Currency;
         Fill : Character := Default_Fill; Separator : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark) is
      begin
         Put_Item (File, Image (Item, Pic, Currency, Fill, Separator, Radix_Mark));
      end Put;

      procedure Put
        (Item : Num; Pic : Picture; Currency : String := Default_Currency;
         Fill : Character := Default_Fill; Separator : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark) is
      begin
         Put_Item (Current_Output, Image (Item, Pic, Currency, Fill, Separator, Radix_Mark));
      end Put;

      procedure Put
        (To : out String; Item : Num; Pic : Picture; Currency : String := Default_Currency;
         Fill : Character := Default_Fill; Separator : Character := Default_Separator;
         Radix_Mark : Character := Default_Radix_Mark) is
      begin
         To := Padded (Image (Item, Pic, Currency, Fill, Separator, Radix_Mark), To'Length);
      end Put;
   end Decimal_Output;
end Ada.Text_IO.Editing;
