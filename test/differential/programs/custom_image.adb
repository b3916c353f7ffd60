with Ada.Strings.Text_Buffers; use Ada.Strings.Text_Buffers;
with Ada.Strings.Unbounded;
with Ada.Text_IO;
procedure Custom_Image is
   type Fraction is record
      Top, Bottom : Integer;
   end record
     with Put_Image => Show;

   procedure Show (Buffer : in out Root_Buffer_Type'Class; Item : Fraction);
   procedure Show (Buffer : in out Root_Buffer_Type'Class; Item : Fraction) is
   begin
      Buffer.Put (Item.Top'Image & " /" & Item.Bottom'Image);
   end Show;
   Half : constant Fraction := (1, 2);
   Word : constant Ada.Strings.Unbounded.Unbounded_String := Ada.Strings.Unbounded.To_Unbounded_String ("half");
begin
   Ada.Text_IO.Put_Line (Half'Image);
   Ada.Text_IO.Put_Line (Word'Image);
end Custom_Image;
