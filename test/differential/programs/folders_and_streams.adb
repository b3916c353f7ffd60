with Ada.Directories;       use Ada.Directories;
with Ada.Exceptions;        use Ada.Exceptions;
with Ada.Streams.Stream_IO; use Ada.Streams.Stream_IO;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Strings.UTF_Encoding.Conversions;
with Ada.Text_IO;           use Ada.Text_IO;
with GNAT.Random_Numbers;
with Interfaces.C.Strings;  use Interfaces.C;
procedure Folders_And_Streams is
   Jammed : exception;
   Log    : Ada.Streams.Stream_IO.File_Type;
   Saved  : Exception_Occurrence;
   Name   : Unbounded_String;
   Total  : File_Size := 0;
   Text   : Strings.chars_ptr := Strings.New_String ("barge");
   Dice   : GNAT.Random_Numbers.Generator;
   function Throw is new GNAT.Random_Numbers.Random_Discrete (Positive, 1);

   procedure Add (Item : Directory_Entry_Type) is
   begin
      Total := Total + Size (Item);
   end Add;
begin
   Create_Path ("depot/logs");
   Create (Log, Name => Compose ("depot/logs", "today", "bin"));
   begin
      raise Jammed with "paper";
   exception
      when Trouble : others =>
         Unbounded_String'Write (Stream (Log), To_Unbounded_String ("printer"));
         Exception_Occurrence'Write (Stream (Log), Trouble);
   end;
   Reset (Log, In_File);
   Unbounded_String'Read (Stream (Log), Name);
   Exception_Occurrence'Read (Stream (Log), Saved);
   Close (Log);
   Put_Line (To_String (Name) & " " & Exception_Message (Saved) & " " & Boolean'Image (Exception_Identity (Saved) = Jammed'Identity));

   Set_Directory ("depot");
   Copy_File ("logs/today.bin", "logs/copy.bin");
   Rename ("logs", "old");
   Search ("old", "*.bin", Process => Add'Access);
   Put_Line (Boolean'Image (Total = 2 * Size ("old/copy.bin")) & " " & Exists ("logs")'Image & " " & Kind ("old")'Image);
   Set_Directory ("..");
   begin
      Delete_Directory ("depot");
   exception
      when Ada.Directories.Use_Error => Delete_Tree ("depot");
   end;
   Put_Line (Exists ("depot/old/copy.bin")'Image);
   Put_Line (Base_Name ("a/b.c.d") & " " & Extension ("a/b.c.d") & " " & Containing_Directory ("a/b") & " " & Simple_Name ("/a/b"));

   Strings.Update (Text, 0, String'("l"));
   Put_Line (Strings.Value (Text) & Strings.Strlen (Text)'Image & char_array'(To_C ("ab"))'Last'Image & To_Ada (char_array'(To_C (" ok"))) & int'Size'Image);
   Strings.Free (Text);
   Put_Line (Ada.Strings.UTF_Encoding.Conversions.Convert (String'("żółw"))'Length'Image & String'("żółw é")'Length'Image);
   GNAT.Random_Numbers.Reset (Dice, Integer'(7));
   Put_Line (Boolean'Image (for all Turn in 1 .. 50 => Throw (Dice, 1, 6) in 1 .. 6));
end Folders_And_Streams;
