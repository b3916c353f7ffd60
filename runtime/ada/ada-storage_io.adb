with Ada.Unchecked_Conversion;

package body Ada.Storage_IO is
   function To_Item is new Unchecked_Conversion (Buffer_Type, Element_Type);
   function To_Buffer is new Unchecked_Conversion (Element_Type, Buffer_Type);

   procedure Read (Buffer : Buffer_Type; Item : out Element_Type) is
   begin
      Item := To_Item (Buffer);
   end Read;

   procedure Write (Buffer : out Buffer_Type; Item : Element_Type) is
   begin
      Buffer := To_Buffer (Item);
   end Write;
end Ada.Storage_IO;
