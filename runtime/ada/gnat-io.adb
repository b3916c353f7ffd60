with Ada.Integer_Text_IO;
with Ada.Text_IO;

package body GNAT.IO is
   function Image (X : Integer; Width : Natural := 0; Base : Positive := 10) return String
     with Import, Convention => Intrinsic, External_Name => "text_io.integer_image";

   procedure Get (X : out Integer) is
   begin
      Ada.Integer_Text_IO.Get (X);
   end Get;

   procedure Get (C : out Character) is
   begin
      Ada.Text_IO.Get_Immediate (C);
   end Get;

   procedure Get_Line (Item : out String; Last : out Natural) is
   begin
      Ada.Text_IO.Get_Line (Item, Last);
   end Get_Line;

   procedure Put (File : File_Type; X : Integer) is
   begin
      Put (File, Image (X));
   end Put;

   procedure Put (X : Integer) is
   begin
      Put (Image (X));
   end Put;
end GNAT.IO;
