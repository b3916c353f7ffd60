--  Streams in memory. What is written can be read at once, first in, first out.
--  RM: 13.13.1
package Ada.Streams.Storage with Pure is
   type Storage_Stream_Type is abstract new Root_Stream_Type with private;

   --  How many elements have been written and not yet read.
   function Element_Count (Stream : Storage_Stream_Type) return Stream_Element_Count is abstract;

   --  Drops the elements that have not been read.
   procedure Clear (Stream : in out Storage_Stream_Type) is abstract;
private
   type Storage_Stream_Type is abstract new Root_Stream_Type with null record;

   --  The unread elements start after the first Skipped, and go on from the last place to the first.
   type Ring (Capacity : Stream_Element_Count) is record
      Skipped, Count : Stream_Element_Count := 0;
      Elements       : Stream_Element_Array (1 .. Capacity);
   end record;

   procedure Take (From : in out Ring; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);

   --  Raises: Constraint_Error, with nothing added, if Item does not fit.
   procedure Add (To : in out Ring; Item : Stream_Element_Array);
end Ada.Streams.Storage;
