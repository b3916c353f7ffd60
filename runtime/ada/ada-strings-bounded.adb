with Ada.Strings.Fixed;

package body Ada.Strings.Bounded is
   package body Generic_Bounded_Length is
      function Truncated (Source : String; Length : Natural; Drop : Truncation) return Bounded_String
        with Import, Convention => Intrinsic, External_Name => "unbounded.truncate";
      function Replaced (Source : Bounded_String; Index : Positive; By : Character) return Bounded_String
        with Import, Convention => Intrinsic, External_Name => "unbounded.replace_element";
      function Token_First
        (Source : Bounded_String; Set : Maps.Character_Set; From : Integer; Test : Membership) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.token_first";
      function Token_Last
        (Source : Bounded_String; Set : Maps.Character_Set; First : Positive; Test : Membership) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.token_last";

      function To_Bounded_String (Source : String; Drop : Truncation := Error) return Bounded_String is
        (Truncated (Source, Max, Drop));

      procedure Put_Image (Buffer : in out Text_Buffers.Root_Buffer_Type'Class; Item : Bounded_String) is
      begin
         Buffer.Put (String'Image (To_String (Item)));
      end Put_Image;

      procedure Set_Bounded_String (Target : out Bounded_String; Source : String; Drop : Truncation := Error) is
      begin
         Target := To_Bounded_String (Source, Drop);
      end Set_Bounded_String;

      function Append (Left, Right : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (To_String (Left) & To_String (Right), Drop));

      function Append (Left : Bounded_String; Right : String; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (To_String (Left) & Right, Drop));

      function Append (Left : String; Right : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (Left & To_String (Right), Drop));

      function Append (Left : Bounded_String; Right : Character; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (To_String (Left) & Right, Drop));

      function Append (Left : Character; Right : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (Left & To_String (Right), Drop));

      procedure Append (Source : in out Bounded_String; New_Item : Bounded_String; Drop : Truncation := Error) is
      begin
         Source := Append (Source, New_Item, Drop);
      end Append;

      procedure Append (Source : in out Bounded_String; New_Item : String; Drop : Truncation := Error) is
      begin
         Source := Append (Source, New_Item, Drop);
      end Append;

      procedure Append (Source : in out Bounded_String; New_Item : Character; Drop : Truncation := Error) is
      begin
         Source := Append (Source, New_Item, Drop);
      end Append;

      function "&" (Left, Right : Bounded_String) return Bounded_String is
        (Append (Left, Right));

      function "&" (Left : Bounded_String; Right : String) return Bounded_String is
        (Append (Left, Right));

      function "&" (Left : String; Right : Bounded_String) return Bounded_String is
        (Append (Left, Right));

      function "&" (Left : Bounded_String; Right : Character) return Bounded_String is
        (Append (Left, Right));

      function "&" (Left : Character; Right : Bounded_String) return Bounded_String is
        (Append (Left, Right));

      procedure Replace_Element (Source : in out Bounded_String; Index : Positive; By : Character) is
      begin
         Source := Replaced (Source, Index, By);
      end Replace_Element;

      function Slice (Source : Bounded_String; Low : Positive; High : Natural) return String is
         Result : constant String (Low .. High) := To_String (Bounded_Slice (Source, Low, High));
      begin
         return Result;
      end Slice;

      procedure Bounded_Slice (Source : Bounded_String; Target : out Bounded_String; Low : Positive; High : Natural) is
      begin
         Target := Bounded_Slice (Source, Low, High);
      end Bounded_Slice;

      function Index
        (Source : Bounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
         Mapping : Maps.Character_Mapping_Function) return Natural is
        (Index (Translate (Source, Mapping), Pattern, From, Going));

      function Index
        (Source : Bounded_String; Pattern : String; Going : Direction := Forward;
         Mapping : Maps.Character_Mapping_Function) return Natural is
        (Index (Translate (Source, Mapping), Pattern, Going));

      function Count
        (Source : Bounded_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural is
        (Count (Translate (Source, Mapping), Pattern));

      procedure Find_Token
        (Source : Bounded_String; Set : Maps.Character_Set; From : Positive; Test : Membership; First : out Positive;
         Last : out Natural) is
         Start : constant Natural := Token_First (Source, Set, From, Test);
      begin
         First := Natural'Max (Start, From);
         Last := (if Start = 0 then 0 else Token_Last (Source, Set, Start, Test));
      end Find_Token;

      procedure Find_Token
        (Source : Bounded_String; Set : Maps.Character_Set; Test : Membership; First : out Positive;
         Last : out Natural) is
      begin
         Find_Token (Source, Set, 1, Test, First, Last);
      end Find_Token;

      procedure Translate (Source : in out Bounded_String; Mapping : Maps.Character_Mapping) is
      begin
         Source := Translate (Source, Mapping);
      end Translate;

      function Translate (Source : Bounded_String; Mapping : Maps.Character_Mapping_Function) return Bounded_String is
        (To_Bounded_String (Fixed.Translate (To_String (Source), Mapping)));

      procedure Translate (Source : in out Bounded_String; Mapping : Maps.Character_Mapping_Function) is
      begin
         Source := Translate (Source, Mapping);
      end Translate;

      function Replace_Slice
        (Source : Bounded_String; Low : Positive; High : Natural; By : String; Drop : Truncation := Error)
         return Bounded_String is
        (To_Bounded_String (Fixed.Replace_Slice (To_String (Source), Low, High, By), Drop));

      procedure Replace_Slice
        (Source : in out Bounded_String; Low : Positive; High : Natural; By : String; Drop : Truncation := Error) is
      begin
         Source := Replace_Slice (Source, Low, High, By, Drop);
      end Replace_Slice;

      function Insert
        (Source : Bounded_String; Before : Positive; New_Item : String; Drop : Truncation := Error)
         return Bounded_String is
        (To_Bounded_String (Fixed.Insert (To_String (Source), Before, New_Item), Drop));

      procedure Insert
        (Source : in out Bounded_String; Before : Positive; New_Item : String; Drop : Truncation := Error) is
      begin
         Source := Insert (Source, Before, New_Item, Drop);
      end Insert;

      function Overwrite
        (Source : Bounded_String; Position : Positive; New_Item : String; Drop : Truncation := Error)
         return Bounded_String is
        (To_Bounded_String (Fixed.Overwrite (To_String (Source), Position, New_Item), Drop));

      procedure Overwrite
        (Source : in out Bounded_String; Position : Positive; New_Item : String; Drop : Truncation := Error) is
      begin
         Source := Overwrite (Source, Position, New_Item, Drop);
      end Overwrite;

      procedure Delete (Source : in out Bounded_String; From : Positive; Through : Natural) is
      begin
         Source := Delete (Source, From, Through);
      end Delete;

      procedure Trim (Source : in out Bounded_String; Side : Trim_End) is
      begin
         Source := Trim (Source, Side);
      end Trim;

      procedure Trim (Source : in out Bounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) is
      begin
         Source := Trim (Source, Left, Right);
      end Trim;

      function Head
        (Source : Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
         return Bounded_String is
        (To_Bounded_String (Fixed.Head (To_String (Source), Count, Pad), Drop));

      procedure Head
        (Source : in out Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error) is
      begin
         Source := Head (Source, Count, Pad, Drop);
      end Head;

      function Tail
        (Source : Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
         return Bounded_String is
        (To_Bounded_String (Fixed.Tail (To_String (Source), Count, Pad), Drop));

      procedure Tail
        (Source : in out Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error) is
      begin
         Source := Tail (Source, Count, Pad, Drop);
      end Tail;

      function "*" (Left : Natural; Right : Character) return Bounded_String is
        (Replicate (Left, Right));

      function "*" (Left : Natural; Right : String) return Bounded_String is
        (Replicate (Left, Right));

      function "*" (Left : Natural; Right : Bounded_String) return Bounded_String is
        (Replicate (Left, Right));

      function Replicate (Count : Natural; Item : Character; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (Fixed."*" (Count, Item), Drop));

      function Replicate (Count : Natural; Item : String; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (Fixed."*" (Count, Item), Drop));

      function Replicate (Count : Natural; Item : Bounded_String; Drop : Truncation := Error) return Bounded_String is
        (To_Bounded_String (Fixed."*" (Count, To_String (Item)), Drop));
   end Generic_Bounded_Length;
end Ada.Strings.Bounded;
