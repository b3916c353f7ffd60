with Ada.Text_IO;         use Ada.Text_IO;
with Ada.Integer_Text_IO; use Ada.Integer_Text_IO;
with Ada.Text_IO.Text_Streams;
procedure Report_Columns is
begin
   Put ("Item");
   Set_Col (12);
   Put ("Count");
   Put (Col'Image);
   Set_Col (3);
   Put ("wrapped");
   Set_Line (4);
   Put_Line ("line" & Line'Image);
   Set_Line_Length (12);
   Put_Line ("a sentence that is folded by the file");
   for N in 1 .. 5 loop
      Put (N * 1_000, 5);
   end loop;
   New_Line;
   Set_Line_Length (0);
   String'Write (Text_Streams.Stream (Current_Output), "raw bytes" & ASCII.LF);
end Report_Columns;
