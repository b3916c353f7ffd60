with Ada.Strings;       use Ada.Strings;
with Ada.Strings.Fixed; use Ada.Strings.Fixed;
with Ada.Strings.Maps.Constants;
with Ada.Text_IO;       use Ada.Text_IO;
procedure Fixed_Strings is
   Line  : constant String (11 .. 33) := "  to be, or not to be  ";
   Field : String (1 .. 10);
   procedure Show (Text : String) is
   begin
      Put_Line ("[" & Text & "]" & Text'First'Image);
   end Show;
begin
   Put_Line (Index (Line, "be")'Image & Index (Line, "be", Backward)'Image & Index (Line, "to", 20)'Image);
   Put_Line (Index_Non_Blank (Line)'Image & Ada.Strings.Fixed.Count (Line, "o")'Image & Index (Line, "?")'Image);
   Put_Line (Index (Line, "NOT", Mapping => Maps.Constants.Upper_Case_Map)'Image);
   Show (Trim (Line, Both));
   Show (Trim (Integer'Image (42), Left));
   Show (Head ("abc", 5, '.') & Tail ("abc", 5, '.') & Tail ("abcdef", 2));
   Show (3 * "ab" & 2 * '!');
   Show (Insert ("helo", 3, "l") & Delete (" world!!", 7, 7) & Overwrite ("abcd", 3, "XYZ"));
   Show (Replace_Slice ("one two", 5, 7, "three"));
   Move ("mid", Field, Justify => Center, Pad => '*');
   Show (Field);
   Move ("far too long for it", Field, Drop => Left);
   Show (Field);
   Move ("far too long for it", Field);
exception
   when Length_Error => Put_Line ("Length_Error");
end Fixed_Strings;
