package body Ada.Strings.Maps is
   function Between (Low, High : Character) return Character_Set
     with Import, Convention => Intrinsic, External_Name => "maps.span";
   function Range_Count (Set : Character_Set) return Natural
     with Import, Convention => Intrinsic, External_Name => "maps.range_count";
   function Range_Low (Set : Character_Set; Index : Positive) return Character
     with Import, Convention => Intrinsic, External_Name => "maps.range_low";
   function Range_High (Set : Character_Set; Index : Positive) return Character
     with Import, Convention => Intrinsic, External_Name => "maps.range_high";

   function To_Set (Span : Character_Range) return Character_Set is (Between (Span.Low, Span.High));

   function To_Set (Ranges : Character_Ranges) return Character_Set is
      Result : Character_Set := Null_Set;
   begin
      for Index in Ranges'Range loop
         Result := Result or To_Set (Ranges (Index));
      end loop;
      return Result;
   end To_Set;

   function To_Ranges (Set : Character_Set) return Character_Ranges is
      Result : Character_Ranges (1 .. Range_Count (Set));
   begin
      for Index in Result'Range loop
         Result (Index) := (Range_Low (Set, Index), Range_High (Set, Index));
      end loop;
      return Result;
   end To_Ranges;

   function "not" (Right : Character_Set) return Character_Set is
     (Between (Character'First, Character'Last) - Right);
end Ada.Strings.Maps;
