--  Messages are marshalled through streams in memory, which wrap round, grow, fill up and run dry.
with Ada.IO_Exceptions;
with Ada.Streams.Storage.Bounded;
with Ada.Streams.Storage.Unbounded;
with Ada.Text_IO; use Ada.Text_IO;

procedure Storage_Streams is
   use Ada.Streams, Ada.Streams.Storage;

   type Reading is record
      Sensor : Character;
      Value  : Integer;
   end record;

   procedure Exercise (Stream : aliased in out Storage_Stream_Type'Class; Rounds : Positive) is
      Got   : Reading;
      Total : Integer := 0;
      Raw   : Stream_Element_Array (-2 .. 20);
      Last  : Stream_Element_Offset;
   begin
      for Round in 1 .. Rounds loop
         Reading'Write (Stream'Access, ('a', Round));
         Reading'Write (Stream'Access, ('b', -2 * Round));
         Reading'Read (Stream'Access, Got);
         Total := Total * 3 mod 1000 + Got.Value;
      end loop;
      Put_Line ("total " & Total'Image & ", unread" & Stream.Element_Count'Image);
      Stream.Clear;
      String'Output (Stream'Access, "hello");
      Put_Line (Stream.Element_Count'Image);
      Put_Line (String'Input (Stream'Access));
      Stream.Write ((7, 8, 9));
      Stream.Read (Raw, Last);
      Put_Line (Last'Image & Raw (Last)'Image);
      Stream.Read (Raw, Last);
      Put_Line (Last'Image);
      Reading'Read (Stream'Access, Got);
   exception
      when Ada.IO_Exceptions.End_Error =>
         Put_Line ("dry");
   end Exercise;

   Small : aliased Bounded.Stream_Type (Max_Elements => 23);
   None  : Bounded.Stream_Type (Max_Elements => 0);
   Large : aliased Storage.Unbounded.Stream_Type;
begin
   Exercise (Small, Rounds => 3);
   Exercise (Large, Rounds => 500);
   None.Write ((1 .. 0 => 0));
   Small.Write ((1 .. 23 => 1));
   Put_Line (Small.Element_Count'Image & None.Element_Count'Image);
   Small.Write ((1 => 1));
exception
   when Constraint_Error =>
      Put_Line ("full at" & Small.Element_Count'Image);
end Storage_Streams;
