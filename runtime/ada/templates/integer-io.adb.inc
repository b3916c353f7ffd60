   function Image (Item : Num; Width : Field; Base : Number_Base) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.integer_image";

#include number-get.adb.inc

   procedure Put (To : out String; Item : Num; Base : Number_Base := Default_Base) is
   begin
      To := Padded (Image (Item, 0, Base), To'Length);
   end Put;
