with Ada.Containers.Ordered_Maps;
with Ada.Containers.Vectors;
with Ada.Text_IO; use Ada.Text_IO;
procedure Composite_Images is
   package Lists is new Ada.Containers.Vectors (Positive, Integer);
   package Maps is new Ada.Containers.Ordered_Maps (Character, Boolean);
   type Row is array (1 .. 3) of Integer;
   Numbers : constant Row := [1, -2, 3];
   List    : constant Lists.Vector := [4, 5];
   Map     : Maps.Map;
begin
   Map.Insert ('a', True);
   Map.Insert ('b', False);
   Put_Line (Numbers'Image);
   Put_Line (List'Image);
   Put_Line (Map'Image);
   Put_Line (Lists.Empty_Vector'Image);
end Composite_Images;
