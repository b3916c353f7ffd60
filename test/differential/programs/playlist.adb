with Ada.Containers.Indefinite_Doubly_Linked_Lists;
with Ada.Text_IO; use Ada.Text_IO;
procedure Playlist is
   package Songs is new Ada.Containers.Indefinite_Doubly_Linked_Lists (String);
   use Songs;
   function Shorter (Left, Right : String) return Boolean is (Left'Length < Right'Length);
   package By_Length is new Generic_Sorting (Shorter);
   procedure Print (Position : Cursor) is
   begin
      Put (Element (Position) & " ");
   end Print;
   Queue, Encore : List;
   Place         : Cursor;
begin
   Queue := ["waltz", "jig", "reel", "tango", "air"];
   Encore.Append ("polka");
   Encore.Prepend ("hymn");
   Queue.Splice (Before => Queue.Find ("reel"), Source => Encore);
   Queue.Iterate (Print'Access);
   New_Line;
   Place := Queue.Find ("hymn");
   Queue.Insert (Place, "march");
   Queue.Replace_Element (Place, "anthem");
   Queue.Swap_Links (Queue.First, Place);
   Place := Previous (Queue.Last);
   Queue.Delete (Place);
   Queue.Reverse_Iterate (Print'Access);
   New_Line;
   By_Length.Sort (Queue);
   Queue.Reverse_Elements;
   Queue.Delete_First;
   for Song of Queue loop
      Put (Song & ",");
   end loop;
   Put_Line (Queue.Length'Image & Encore.Length'Image & Has_Element (Place)'Image & Queue.Last_Element);
end Playlist;
