--  The encodings UTF-8 and UTF-16. The child packages convert strings to and from them.
--  RM: A.4.11
package Ada.Strings.UTF_Encoding with Pure is
   type Encoding_Scheme is (UTF_8, UTF_16BE, UTF_16LE);

   subtype UTF_String is String;
   subtype UTF_8_String is String;
   subtype UTF_16_Wide_String is Wide_String;

   Encoding_Error : exception;

   BOM_8    : constant UTF_8_String := Character'Val (16#EF#) & Character'Val (16#BB#) & Character'Val (16#BF#);
   BOM_16BE : constant UTF_String := Character'Val (16#FE#) & Character'Val (16#FF#);
   BOM_16LE : constant UTF_String := Character'Val (16#FF#) & Character'Val (16#FE#);
   BOM_16   : constant UTF_16_Wide_String := (1 => Wide_Character'Val (16#FEFF#));

   --  The scheme whose byte order mark starts Item, or else Default.
   function Encoding (Item : UTF_String; Default : Encoding_Scheme := UTF_8) return Encoding_Scheme
     with Import, Convention => Intrinsic, External_Name => "encoding.scheme_of";
end Ada.Strings.UTF_Encoding;
