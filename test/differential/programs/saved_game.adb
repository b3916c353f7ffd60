with Ada.Streams.Stream_IO; use Ada.Streams, Ada.Streams.Stream_IO;
with Ada.Text_IO;
procedure Saved_Game is
   type Player is record
      Level : Integer;
      Alive : Boolean;
      Speed : Float;
   end record;
   File  : File_Type;
   Hero  : Player;
   Bytes : Stream_Element_Array (1 .. 4);
   Last  : Stream_Element_Offset;
begin
   Create (File, Out_File, "game.sav");
   Player'Write (Stream (File), (Level => 258, Alive => True, Speed => 1.5));
   String'Output (Stream (File), "Robin");
   Ada.Text_IO.Put_Line ("size" & Size (File)'Image);
   Reset (File, In_File);
   Player'Read (Stream (File), Hero);
   Ada.Text_IO.Put_Line (String'Input (Stream (File)) & Hero.Level'Image & Hero.Speed'Image);
   Ada.Text_IO.Put_Line (End_Of_File (File)'Image);
   Read (File, Bytes, Last, From => 1);
   Ada.Text_IO.Put_Line (Bytes (1)'Image & Bytes (2)'Image & Last'Image & Index (File)'Image);
   Delete (File);
end Saved_Game;
