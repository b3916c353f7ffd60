   function Image (Item : Num; $Formal; Fore, Aft, Exp : Field) return String
     with Import, Convention => Intrinsic, External_Name => "$Key";

#include number-get.adb.inc

   procedure Put
     (File : File_Type; Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
      Exp : Field := Default_Exp) is
   begin
      Put_Item (File, Image (Item, $Actual, Fore, Aft, Exp));
   end Put;

   procedure Put
     (Item : Num; Fore : Field := Default_Fore; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
   begin
      Put (Current_Output, Item, Fore, Aft, Exp);
   end Put;

   procedure Put (To : out String; Item : Num; Aft : Field := Default_Aft; Exp : Field := Default_Exp) is
   begin
      To := Padded (Image (Item, $Actual, 0, Aft, Exp), To'Length);
   end Put;
