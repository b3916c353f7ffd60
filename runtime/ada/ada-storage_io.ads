with Ada.IO_Exceptions;
with System.Storage_Elements;

--  Reads and writes a value in a buffer of storage elements.
--  RM: A.9
generic
   type Element_Type is private;
package Ada.Storage_IO with Preelaborate is
   Buffer_Size : constant System.Storage_Elements.Storage_Count :=
     System.Storage_Elements.Storage_Count (Element_Type'Object_Size / System.Storage_Unit);
   subtype Buffer_Type is System.Storage_Elements.Storage_Array (1 .. Buffer_Size);

   procedure Read (Buffer : Buffer_Type; Item : out Element_Type);
   procedure Write (Buffer : out Buffer_Type; Item : Element_Type);

   Data_Error : exception renames IO_Exceptions.Data_Error;
end Ada.Storage_IO;
