with Ada.Strings.UTF_Encoding.Wide_Wide_Strings; use Ada.Strings.UTF_Encoding.Wide_Wide_Strings;

package body Ada.Strings.UTF_Encoding.Conversions is
   function Convert
     (Item : UTF_String; Input_Scheme, Output_Scheme : Encoding_Scheme; Output_BOM : Boolean := False)
      return UTF_String is (Encode (Decode (Item, Input_Scheme), Output_Scheme, Output_BOM));

   function Convert
     (Item : UTF_String; Input_Scheme : Encoding_Scheme; Output_BOM : Boolean := False)
      return UTF_16_Wide_String is (Encode (Decode (Item, Input_Scheme), Output_BOM));

   function Convert
     (Item : UTF_8_String; Output_BOM : Boolean := False)
      return UTF_16_Wide_String is (Encode (Decode (Item), Output_BOM));

   function Convert
     (Item : UTF_16_Wide_String; Output_Scheme : Encoding_Scheme; Output_BOM : Boolean := False)
      return UTF_String is (Encode (Decode (Item), Output_Scheme, Output_BOM));

   function Convert
     (Item : UTF_16_Wide_String; Output_BOM : Boolean := False)
      return UTF_8_String is (Encode (Decode (Item), Output_BOM));
end Ada.Strings.UTF_Encoding.Conversions;
