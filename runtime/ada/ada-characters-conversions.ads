--  Converts between the three widths of character and string.
--  RM: A.3.4
package Ada.Characters.Conversions with Pure is
   function Is_Character (Item : Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_latin_1";
   function Is_String (Item : Wide_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_latin_1";
   function Is_Character (Item : Wide_Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_latin_1";
   function Is_String (Item : Wide_Wide_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_latin_1";
   function Is_Wide_Character (Item : Wide_Wide_Character) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_wide";
   function Is_Wide_String (Item : Wide_Wide_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "characters.is_wide";
   function To_Wide_Character (Item : Character) return Wide_Character
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Wide_String (Item : String) return Wide_String
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Wide_Wide_Character (Item : Character) return Wide_Wide_Character
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Wide_Wide_String (Item : String) return Wide_Wide_String
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Wide_Wide_Character (Item : Wide_Character) return Wide_Wide_Character
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Wide_Wide_String (Item : Wide_String) return Wide_Wide_String
     with Import, Convention => Intrinsic, External_Name => "characters.widen";
   function To_Character (Item : Wide_Character; Substitute : Character := ' ') return Character
     with Import, Convention => Intrinsic, External_Name => "characters.to_latin_1";
   function To_String (Item : Wide_String; Substitute : Character := ' ') return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_latin_1";
   function To_Character (Item : Wide_Wide_Character; Substitute : Character := ' ') return Character
     with Import, Convention => Intrinsic, External_Name => "characters.to_latin_1";
   function To_String (Item : Wide_Wide_String; Substitute : Character := ' ') return String
     with Import, Convention => Intrinsic, External_Name => "characters.to_latin_1";
   function To_Wide_Character (Item : Wide_Wide_Character; Substitute : Wide_Character := ' ') return Wide_Character
     with Import, Convention => Intrinsic, External_Name => "characters.to_wide";
   function To_Wide_String (Item : Wide_Wide_String; Substitute : Wide_Character := ' ') return Wide_String
     with Import, Convention => Intrinsic, External_Name => "characters.to_wide";
end Ada.Characters.Conversions;
