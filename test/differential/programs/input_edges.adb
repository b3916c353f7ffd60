--  What each Get makes of awkward text, and what it leaves unread.
with Ada.Exceptions;      use Ada.Exceptions;
with Ada.Float_Text_IO;   use Ada.Float_Text_IO;
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;
with Ada.Text_IO;         use Ada.Text_IO;
procedure Input_Edges is
   package Flag_IO is new Enumeration_IO (Boolean);
   package Character_IO is new Enumeration_IO (Character);
   File : File_Type;

   procedure Try (Text : String; Way : Positive) is
      Whole  : Integer;
      Real   : Float;
      Flag   : Boolean;
      Letter : Character;
      Part   : String (1 .. 3);
      Last   : Natural;
   begin
      case Way is
         when 1 => Get (File, Whole); Put (Whole, 0);
         when 2 => Get (File, Whole, Width => 2); Put (Whole, 0);
         when 3 => Get (File, Real); Put (Real);
         when 4 => Flag_IO.Get (File, Flag); Put (Flag'Image);
         when 5 => Character_IO.Get (File, Letter); Put (Letter);
         when 6 => Get_Line (File, Part, Last); Put (Part (1 .. Last));
         when 7 => Skip_Line (File, 2);
         when others => Get (File, Part); Put (Part);
      end case;
   exception
      when Error : others => Put (Exception_Name (Error) (19 .. 21));
   end Try;
begin
   while not End_Of_File loop
      declare
         Text : constant String := Get_Line;
      begin
         for Way in 1 .. 8 loop
            Create (File);
            Put_Line (File, Text);
            Reset (File, In_File);
            Put ("[" & Text & "]" & Way'Image & " ");
            Try (Text, Way);
            Put (" col" & Col (File)'Image & " " & End_Of_Line (File)'Image);
            Put_Line (" " & End_Of_File (File)'Image);
            Close (File);
         end loop;
      end;
   end loop;
end Input_Edges;
