--  Ready-made character sets and mappings.
--  RM: A.4.6
package Ada.Strings.Maps.Constants with Pure is
   Control_Set           : constant Character_Set;
   Graphic_Set           : constant Character_Set;
   Letter_Set            : constant Character_Set;
   Lower_Set             : constant Character_Set;
   Upper_Set             : constant Character_Set;
   Basic_Set             : constant Character_Set;
   Decimal_Digit_Set     : constant Character_Set;
   Hexadecimal_Digit_Set : constant Character_Set;
   Alphanumeric_Set      : constant Character_Set;
   Special_Set           : constant Character_Set;
   ISO_646_Set           : constant Character_Set;

   Lower_Case_Map : constant Character_Mapping;
   Upper_Case_Map : constant Character_Mapping;
   Basic_Map      : constant Character_Mapping;
private
   function Make_Control_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_control";
   Control_Set : constant Character_Set := Make_Control_Set;

   function Make_Graphic_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_graphic";
   Graphic_Set : constant Character_Set := Make_Graphic_Set;

   function Make_Letter_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_letter";
   Letter_Set : constant Character_Set := Make_Letter_Set;

   function Make_Lower_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_lower";
   Lower_Set : constant Character_Set := Make_Lower_Set;

   function Make_Upper_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_upper";
   Upper_Set : constant Character_Set := Make_Upper_Set;

   function Make_Basic_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_basic";
   Basic_Set : constant Character_Set := Make_Basic_Set;

   function Make_Decimal_Digit_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_digit";
   Decimal_Digit_Set : constant Character_Set := Make_Decimal_Digit_Set;

   function Make_Hexadecimal_Digit_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_hexadecimal_digit";
   Hexadecimal_Digit_Set : constant Character_Set := Make_Hexadecimal_Digit_Set;

   function Make_Alphanumeric_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_alphanumeric";
   Alphanumeric_Set : constant Character_Set := Make_Alphanumeric_Set;

   function Make_Special_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_special";
   Special_Set : constant Character_Set := Make_Special_Set;

   function Make_ISO_646_Set return Character_Set
     with Import, Convention => Intrinsic, External_Name => "characters.set_iso_646";
   ISO_646_Set : constant Character_Set := Make_ISO_646_Set;

   function Make_Lower_Case_Map return Character_Mapping
     with Import, Convention => Intrinsic, External_Name => "characters.mapping_lower";
   Lower_Case_Map : constant Character_Mapping := Make_Lower_Case_Map;

   function Make_Upper_Case_Map return Character_Mapping
     with Import, Convention => Intrinsic, External_Name => "characters.mapping_upper";
   Upper_Case_Map : constant Character_Mapping := Make_Upper_Case_Map;

   function Make_Basic_Map return Character_Mapping
     with Import, Convention => Intrinsic, External_Name => "characters.mapping_basic";
   Basic_Map : constant Character_Mapping := Make_Basic_Map;
end Ada.Strings.Maps.Constants;
