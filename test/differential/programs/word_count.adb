with Ada.Text_IO; use Ada.Text_IO;
procedure Word_Count is
   File         : File_Type;
   Lines, Words : Natural := 0;
   Next         : Character;
   At_End       : Boolean;
begin
   Create (File, Out_File, "poem.txt");
   Put_Line (File, "the quick brown fox");
   New_Line (File);
   Put (File, "jumps");
   Close (File);
   Open (File, Append_File, "poem.txt");
   Set_Output (File);
   Put_Line ("over  the dog");
   Set_Output (Standard_Output);
   Reset (File, In_File);
   Look_Ahead (File, Next, At_End);
   Put_Line (Next & At_End'Image & " " & Mode (File)'Image);
   while not End_Of_File (File) loop
      declare
         Text : constant String := Get_Line (File);
      begin
         Lines := Lines + 1;
         for I in Text'Range loop
            if Text (I) /= ' ' and then (I = Text'First or else Text (I - 1) = ' ') then
               Words := Words + 1;
            end if;
         end loop;
      end;
   end loop;
   Put_Line (Lines'Image & " lines," & Words'Image & " words");
   begin
      Put (File, "x");
   exception
      when Mode_Error => Put_Line ("read only");
   end;
   Delete (File);
   begin
      Close (File);
   exception
      when Status_Error => Put_Line ("closed: " & Boolean'Image (not Is_Open (File)));
   end;
   Open (File, In_File, "poem.txt");
exception
   when Name_Error => Put_Line ("gone");
end Word_Count;
