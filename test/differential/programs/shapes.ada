package Geometry is
   type Printable is interface;
   function Label (Item : Printable) return String is abstract;

   type Shape is abstract tagged null record;
   function Area (Item : Shape) return Float is abstract;

   type Square is new Shape with record
      Side : Float;
   end record;
   overriding function Area (Item : Square) return Float is (Item.Side**2);

   type Tile is new Square and Printable with null record;
   overriding function Label (Item : Tile) return String is ("a tile");
end Geometry;

with Ada.Containers.Indefinite_Holders;
with Ada.Containers.Indefinite_Vectors;
with Ada.Tags;    use Ada.Tags;
with Ada.Text_IO; use Ada.Text_IO;
with Geometry;    use Geometry;
procedure Shapes is
   package Lists is new Ada.Containers.Indefinite_Vectors (Positive, Shape'Class);
   package Holders is new Ada.Containers.Indefinite_Holders (Shape'Class);
   Drawing : Lists.Vector;
   Largest : Holders.Holder;
begin
   Drawing.Append (Square'(Side => 2.0));
   Drawing.Append (Tile'(Side => 3.0));
   for Item of Drawing loop
      Put_Line (Expanded_Name (Item'Tag) & Item.Area'Image);
      if Item in Printable'Class then
         Put_Line (Printable'Class (Item).Label);
      end if;
      if Largest.Is_Empty or else Item.Area > Largest.Element.Area then
         Largest.Replace_Element (Item);
      end if;
   end loop;
   Put_Line (External_Tag (Parent_Tag (Largest.Element'Tag)) & Interface_Ancestor_Tags (Tile'Tag)'Length'Image);
   Put_Line (Is_Descendant_At_Same_Level (Internal_Tag ("GEOMETRY.TILE"), Shape'Tag)'Image);
   Put_Line (Expanded_Name (Internal_Tag ("CIRCLE")));
exception
   when Tag_Error => Put_Line ("no such tag");
end Shapes;
