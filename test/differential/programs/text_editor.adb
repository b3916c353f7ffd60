with Ada.Strings;           use Ada.Strings;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;           use Ada.Text_IO;
with Ada.Text_IO.Unbounded_IO;
procedure Text_Editor is
   function "+" (Text : String) return Unbounded_String renames To_Unbounded_String;
   type Note is record
      Title : Unbounded_String;
      Rank  : Natural := 0;
   end record;
   Text, Saved : Unbounded_String;
   Blank       : Note;
begin
   Unbounded_IO.Get_Line (Text);
   Saved := Text;
   Append (Text, ", world");
   Append (Text, '!');
   Insert (Text, 1, ">> ");
   Replace_Element (Text, 4, 'H');
   Unbounded_IO.Put_Line (Text & " from " & Saved);
   Replace_Slice (Text, Index (Text, "world"), Length (Text) - 1, "Ada");
   Delete (Text, 1, 2);
   Trim (Text, Left);
   Put_Line (To_String (Text) & Length (Text)'Image & Slice (Text, 2, 4) & Slice (Text, 2, 4)'First'Image);
   Put_Line (Boolean'Image (Saved < Text) & Boolean'Image (Saved = "hello") & Boolean'Image (Blank = (+"", 0)));
   Put_Line (To_String (2 * Saved & Head (Saved, 2) & Tail (Saved, 7, '_')));
   Put (Element (Text, 99));
exception
   when Index_Error => Put_Line ("Index_Error");
end Text_Editor;
