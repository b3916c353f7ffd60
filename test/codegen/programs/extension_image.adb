with Ada.Strings.Text_Buffers; use Ada.Strings.Text_Buffers;
with Ada.Text_IO;              use Ada.Text_IO;
procedure Extension_Image is
   package Parts is
      type Part is tagged record
         Serial : Integer := 1;
      end record with Put_Image => Show;
      procedure Show (Buffer : in out Root_Buffer_Type'Class; Item : Part);
      type Bolt is new Part with record
         Length, Width : Integer := 2;
      end record;
   end Parts;
   package body Parts is
      procedure Show (Buffer : in out Root_Buffer_Type'Class; Item : Part) is
      begin
         Buffer.Put ("part");
      end Show;
   end Parts;
   M6 : Parts.Bolt;
begin
   Put_Line ("bolt:" & M6'Image);
   Put_Line (Duration'Delta'Image);
end Extension_Image;
--> bolt:
--> (part with LENGTH =>  2,
-->  WIDTH =>  2)
-->  1.00000000000000000E-09
