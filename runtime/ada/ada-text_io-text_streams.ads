with Ada.Streams;

--  A text file as a stream of bytes, with no regard for lines and pages.
--  RM: A.12.2
package Ada.Text_IO.Text_Streams is
   type Stream_Access is access all Streams.Root_Stream_Type'Class;
   function Stream (File : File_Type) return Stream_Access;
end Ada.Text_IO.Text_Streams;
