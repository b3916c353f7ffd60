--  Classifies Latin-1 characters and changes their case.
--  RM: A.3.2
package Ada.Characters.Handling with Pure is
   function Is_Control (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_control";
   function Is_Graphic (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_graphic";
   function Is_Letter (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_letter";
   function Is_Lower (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_lower";
   function Is_Upper (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_upper";
   function Is_Basic (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_basic";
   function Is_Digit (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_digit";
   function Is_Decimal_Digit (Item : Character) return Boolean renames Is_Digit;
   function Is_Hexadecimal_Digit (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_hexadecimal_digit";
   function Is_Alphanumeric (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_alphanumeric";
   function Is_Special (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_special";
   function Is_Line_Terminator (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_line_terminator";
   function Is_Mark (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_mark";
   function Is_Other_Format (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_other_format";
   function Is_Punctuation_Connector (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_punctuation_connector";
   function Is_Space (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_space";
   function Is_NFKC (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_nfkc";

   --  In lower case; what is not a capital letter stays as it is.
   function To_Lower (Item : Character) return Character
     with Import, Convention => Intrinsic, External_Name => "characters.to_lower";

   --  In upper case; what is not a small letter stays as it is.
   function To_Upper (Item : Character) return Character
     with Import, Convention => Intrinsic, External_Name => "characters.to_upper";

   function To_Basic (Item : Character) return Character
     with Import, Convention => Intrinsic, External_Name => "characters.to_basic";

   --  In lower case; what is not a capital letter stays as it is.
   function To_Lower (Item : String) return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_lower";

   --  In upper case; what is not a small letter stays as it is.
   function To_Upper (Item : String) return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_upper";

   function To_Basic (Item : String) return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_basic";

   subtype ISO_646 is Character range Character'Val (0) .. Character'Val (127);
   function Is_ISO_646 (Item : Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_iso_646";
   function Is_ISO_646 (Item : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_iso_646";
   function To_ISO_646 (Item : Character; Substitute : ISO_646 := ' ') return ISO_646
     with Import, Convention => Intrinsic, External_Name => "characters.to_iso_646";
   function To_ISO_646 (Item : String; Substitute : ISO_646 := ' ') return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_iso_646";

   --  Ada 95 had these here; Ada.Characters.Conversions has them now (RM J.14).

   function Is_Character (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_latin_1";
   function Is_String (Item : Wide_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_latin_1";
   function To_Wide_Character (Item : Character) return Wide_Character
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Wide_String (Item : String) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Character (Item : Wide_Character; Substitute : Character := ' ') return Character
     with Import, Convention => Intrinsic, External_Name => "characters.to_latin_1";
   function To_String (Item : Wide_String; Substitute : Character := ' ') return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_latin_1";
end Ada.Characters.Handling;
