--  Classifies Unicode characters and changes their case.
--  RM: A.3.5
package Ada.Wide_Characters.Handling with Pure is
   function Character_Set_Version return String is ("Unicode");

   function Is_Control (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_control";
   function Is_Letter (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_letter";
   function Is_Lower (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_lower";
   function Is_Upper (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_upper";
   function Is_Basic (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_basic";
   function Is_Digit (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_digit";
   function Is_Decimal_Digit (Item : Wide_Character) return Boolean renames Is_Digit;
   function Is_Hexadecimal_Digit (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_hexadecimal_digit";
   function Is_Alphanumeric (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_alphanumeric";
   function Is_Special (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_special";
   function Is_Line_Terminator (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_line_terminator";
   function Is_Mark (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_mark";
   function Is_Other_Format (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_other_format";
   function Is_Punctuation_Connector (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_punctuation_connector";
   function Is_Space (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_space";
   function Is_NFKC (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_nfkc";
   function Is_Graphic (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "wide_characters.is_graphic";
   function To_Lower (Item : Wide_Character) return Wide_Character
     with Import, Convention => Intrinsic, External_Name => "wide_characters.to_lower";
   function To_Upper (Item : Wide_Character) return Wide_Character
     with Import, Convention => Intrinsic, External_Name => "wide_characters.to_upper";
   function To_Basic (Item : Wide_Character) return Wide_Character
     with Import, Convention => Intrinsic, External_Name => "wide_characters.to_basic";
   function To_Lower (Item : Wide_String) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "wide_characters.to_lower";
   function To_Upper (Item : Wide_String) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "wide_characters.to_upper";
   function To_Basic (Item : Wide_String) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "wide_characters.to_basic";
end Ada.Wide_Characters.Handling;
