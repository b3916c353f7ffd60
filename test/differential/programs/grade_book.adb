with Ada.Containers.Vectors;
with Ada.Text_IO; use Ada.Text_IO;
procedure Grade_Book is
   package Marks is new Ada.Containers.Vectors (Index_Type => Positive, Element_Type => Integer);
   package Sorting is new Marks.Generic_Sorting;
   use Marks;
   procedure Show (Label : String; Book : Vector) is
   begin
      Put (Label);
      for Mark of Book loop
         Put (Mark'Image);
      end loop;
      New_Line;
   end Show;
   Book  : Vector := [72, 45, 91];
   Extra : Vector := 60 & 88;
   Place : Cursor;
begin
   Book.Append (45);
   Book.Prepend (10, Count => 2);
   Book.Insert (Before => 4, New_Item => 55);
   Book (1) := Book (1) + 5;
   Show ("all", Book);
   Book.Delete (2);
   Book.Delete_Last;
   Book.Swap (1, Book.Last_Index);
   for Mark of Book loop
      Mark := Mark + 1;
   end loop;
   Show ("edited", Book);
   Sorting.Sort (Book);
   Sorting.Merge (Book, Extra);
   Show ("merged", Book & 100);
   Put_Line (Book.Length'Image & Extra.Is_Empty'Image & Book.Find_Index (60)'Image & Book.Find_Index (1)'Image);
   Place := Book.Find (73);
   while Has_Element (Place) loop
      Put (To_Index (Place)'Image & ":" & Element (Place)'Image);
      Next (Place);
   end loop;
   for Position in reverse Book.Iterate loop
      Put (Integer'Image (Book (Position)));
   end loop;
   New_Line;
   Book.Reverse_Elements;
   Book.Set_Length (2);
   Put_Line (Boolean'Image (Book = [92, 88]) & Book.First_Element'Image & Sorting.Is_Sorted (Book)'Image);
end Grade_Book;
