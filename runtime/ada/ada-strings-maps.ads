private with System;

--  Sets of characters, and mappings from one character to another.
--  RM: A.4.2
package Ada.Strings.Maps with Pure is
   type Character_Set is private;
   Null_Set : constant Character_Set;

   type Character_Range is record
      Low  : Character;
      High : Character;
   end record;
   type Character_Ranges is array (Positive range <>) of Character_Range;

   function To_Set (Ranges : Character_Ranges) return Character_Set;
   function To_Set (Span : Character_Range) return Character_Set;
   function To_Ranges (Set : Character_Set) return Character_Ranges;

   function "not" (Right : Character_Set) return Character_Set;
   function "and" (Left, Right : Character_Set) return Character_Set
     with Import, Convention => Intrinsic, External_Name => "maps.and";
   function "or" (Left, Right : Character_Set) return Character_Set
     with Import, Convention => Intrinsic, External_Name => "maps.or";
   function "xor" (Left, Right : Character_Set) return Character_Set
     with Import, Convention => Intrinsic, External_Name => "maps.xor";
   function "-" (Left, Right : Character_Set) return Character_Set
     with Import, Convention => Intrinsic, External_Name => "maps.difference";
   function Is_In (Element : Character; Set : Character_Set) return Boolean
     with Import, Convention => Intrinsic, External_Name => "maps.is_in";
   function Is_Subset (Elements : Character_Set; Set : Character_Set) return Boolean
     with Import, Convention => Intrinsic, External_Name => "maps.is_subset";
   function "<=" (Left : Character_Set; Right : Character_Set) return Boolean renames Is_Subset;

   subtype Character_Sequence is String;

   --  The set of the characters in Sequence.
   function To_Set (Sequence : Character_Sequence) return Character_Set
     with Import, Convention => Intrinsic, External_Name => "maps.sequence_set";
   function To_Set (Singleton : Character) return Character_Set
     with Import, Convention => Intrinsic, External_Name => "maps.singleton";
   function To_Sequence (Set : Character_Set) return Character_Sequence
     with Import, Convention => Intrinsic, External_Name => "maps.to_sequence";

   type Character_Mapping is private;
   Identity : constant Character_Mapping;

   function Value (Map : Character_Mapping; Element : Character) return Character
     with Import, Convention => Intrinsic, External_Name => "maps.value";

   --  Maps each character of From to the one at the same place in To.
   function To_Mapping (From, To : Character_Sequence) return Character_Mapping
     with Import, Convention => Intrinsic, External_Name => "maps.to_mapping";
   function To_Domain (Map : Character_Mapping) return Character_Sequence
     with Import, Convention => Intrinsic, External_Name => "maps.to_domain";
   function To_Range (Map : Character_Mapping) return Character_Sequence
     with Import, Convention => Intrinsic, External_Name => "maps.to_range";

   type Character_Mapping_Function is access function (From : Character) return Character;
private
   type Character_Set is new System.Runtime_Handle;
   Null_Set : constant Character_Set := null;

   type Character_Mapping is new System.Runtime_Handle;
   Identity : constant Character_Mapping := null;
end Ada.Strings.Maps;
