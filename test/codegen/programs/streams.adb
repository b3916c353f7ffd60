with Ada.Streams; use Ada.Streams;
with Ada.Text_IO; use Ada.Text_IO;
procedure Streams is
   package Buffers is
      type Buffer is new Root_Stream_Type with record
         Bytes          : Stream_Element_Array (1 .. 200);
         Written, Taken : Stream_Element_Offset := 0;
      end record;
      overriding procedure Read (From : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
      overriding procedure Write (To : in out Buffer; Item : Stream_Element_Array);
   end Buffers;
   package body Buffers is
      overriding procedure Read (From : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
      begin
         Item := From.Bytes (From.Taken + 1 .. From.Taken + Item'Length);
         From.Taken := From.Taken + Item'Length;
         Last := Item'Last;
      end Read;
      overriding procedure Write (To : in out Buffer; Item : Stream_Element_Array) is
      begin
         To.Bytes (To.Written + 1 .. To.Written + Item'Length) := Item;
         To.Written := To.Written + Item'Length;
      end Write;
   end Buffers;
   type Point is tagged record
      X : Integer;
      Y : Float;
   end record;
   Pipe  : aliased Buffers.Buffer;
   Small : Short_Integer;
begin
   Short_Integer'Write (Pipe'Access, -2);
   String'Output (Pipe'Access, "text");
   Put_Line (Pipe.Written'Image & Pipe.Bytes (1)'Image);
   Point'Class'Output (Pipe'Access, Point'(7, 0.5));
   Short_Integer'Read (Pipe'Access, Small);
   Put_Line (Small'Image & " " & String'Input (Pipe'Access));
   Put_Line (Point'Class'Input (Pipe'Access).Y'Image);
end Streams;

-->  14 254
--> -2 text
-->  5.00000E-01
