with Ada.Strings.Maps;
private with Ada.Strings.Text_Buffers;
private with System;

--  Strings whose length varies up to a limit.
--  RM: A.4.4
package Ada.Strings.Bounded with Preelaborate is
   generic
      Max : Positive;
   package Generic_Bounded_Length is
      Max_Length : constant Positive := Max;

      type Bounded_String is private;
      Null_Bounded_String : constant Bounded_String;

      subtype Length_Range is Natural range 0 .. Max_Length;

      --  The number of characters.
      function Length (Source : Bounded_String) return Length_Range
        with Import, Convention => Intrinsic, External_Name => "text.length";

      --  A bounded string with the given text.
      --  Raises: Length_Error if it is too long and Drop is Error.
      function To_Bounded_String (Source : String; Drop : Truncation := Error) return Bounded_String;

      --  The same text as a String, indexed from 1.
      function To_String (Source : Bounded_String) return String
        with Import, Convention => Intrinsic, External_Name => "text.copy";

      procedure Set_Bounded_String (Target : out Bounded_String; Source : String; Drop : Truncation := Error);

      --  Adds text at the end.
      function Append (Left, Right : Bounded_String; Drop : Truncation := Error) return Bounded_String;
      function Append (Left : Bounded_String; Right : String; Drop : Truncation := Error) return Bounded_String;
      function Append (Left : String; Right : Bounded_String; Drop : Truncation := Error) return Bounded_String;
      function Append (Left : Bounded_String; Right : Character; Drop : Truncation := Error) return Bounded_String;
      function Append (Left : Character; Right : Bounded_String; Drop : Truncation := Error) return Bounded_String;
      procedure Append (Source : in out Bounded_String; New_Item : Bounded_String; Drop : Truncation := Error);
      procedure Append (Source : in out Bounded_String; New_Item : String; Drop : Truncation := Error);
      procedure Append (Source : in out Bounded_String; New_Item : Character; Drop : Truncation := Error);

      function "&" (Left, Right : Bounded_String) return Bounded_String;
      function "&" (Left : Bounded_String; Right : String) return Bounded_String;
      function "&" (Left : String; Right : Bounded_String) return Bounded_String;
      function "&" (Left : Bounded_String; Right : Character) return Bounded_String;
      function "&" (Left : Character; Right : Bounded_String) return Bounded_String;
      function Element (Source : Bounded_String; Index : Positive) return Character
        with Import, Convention => Intrinsic, External_Name => "text.element";
      procedure Replace_Element (Source : in out Bounded_String; Index : Positive; By : Character);

      --  The characters from Low to High.
      --  Raises: Index_Error if they are not all there.
      function Slice (Source : Bounded_String; Low : Positive; High : Natural) return String;

      function Bounded_Slice (Source : Bounded_String; Low : Positive; High : Natural) return Bounded_String
        with Import, Convention => Intrinsic, External_Name => "unbounded.slice";
      procedure Bounded_Slice (Source : Bounded_String; Target : out Bounded_String; Low : Positive; High : Natural);
      function "=" (Left, Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.equal";
      function "=" (Left : Bounded_String; Right : String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.equal";
      function "=" (Left : String; Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.equal";
      function "<" (Left, Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.less";
      function "<" (Left : Bounded_String; Right : String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.less";
      function "<" (Left : String; Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.less";
      function "<=" (Left, Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
      function "<=" (Left : Bounded_String; Right : String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
      function "<=" (Left : String; Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
      function ">" (Left, Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.greater";
      function ">" (Left : Bounded_String; Right : String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.greater";
      function ">" (Left : String; Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.greater";
      function ">=" (Left, Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";
      function ">=" (Left : Bounded_String; Right : String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";
      function ">=" (Left : String; Right : Bounded_String) return Boolean
        with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";

      --  Where the first match starts (the last, going backward), or 0 if there is none.
      function Index
        (Source : Bounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
         Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_from";
      function Index
        (Source : Bounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
         Mapping : Maps.Character_Mapping_Function) return Natural;
      function Index
        (Source : Bounded_String; Pattern : String; Going : Direction := Forward;
         Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index";
      function Index
        (Source : Bounded_String; Pattern : String; Going : Direction := Forward;
         Mapping : Maps.Character_Mapping_Function) return Natural;
      function Index
        (Source : Bounded_String; Set : Maps.Character_Set; From : Positive; Test : Membership := Inside;
         Going : Direction := Forward) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_in_set_from";
      function Index
        (Source : Bounded_String; Set : Maps.Character_Set; Test : Membership := Inside;
         Going : Direction := Forward) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_in_set";

      function Index_Non_Blank (Source : Bounded_String; From : Positive; Going : Direction := Forward) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_non_blank_from";
      function Index_Non_Blank (Source : Bounded_String; Going : Direction := Forward) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_non_blank";

      --  How many matches there are, without overlap.
      function Count
        (Source : Bounded_String; Pattern : String; Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.count";
      function Count
        (Source : Bounded_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural;
      function Count (Source : Bounded_String; Set : Maps.Character_Set) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.count_in_set";

      --  The bounds of the first run of characters that pass the test; Last is 0 if there is none.
      procedure Find_Token
        (Source : Bounded_String; Set : Maps.Character_Set; From : Positive; Test : Membership; First : out Positive;
         Last : out Natural);
      procedure Find_Token
        (Source : Bounded_String; Set : Maps.Character_Set; Test : Membership; First : out Positive;
         Last : out Natural);

      function Translate (Source : Bounded_String; Mapping : Maps.Character_Mapping) return Bounded_String
        with Import, Convention => Intrinsic, External_Name => "unbounded.translate";
      procedure Translate (Source : in out Bounded_String; Mapping : Maps.Character_Mapping);
      function Translate (Source : Bounded_String; Mapping : Maps.Character_Mapping_Function) return Bounded_String;
      procedure Translate (Source : in out Bounded_String; Mapping : Maps.Character_Mapping_Function);
      function Replace_Slice
        (Source : Bounded_String; Low : Positive; High : Natural; By : String; Drop : Truncation := Error)
         return Bounded_String;
      procedure Replace_Slice
        (Source : in out Bounded_String; Low : Positive; High : Natural; By : String; Drop : Truncation := Error);
      function Insert
        (Source : Bounded_String; Before : Positive; New_Item : String; Drop : Truncation := Error)
         return Bounded_String;
      procedure Insert
        (Source : in out Bounded_String; Before : Positive; New_Item : String; Drop : Truncation := Error);
      function Overwrite
        (Source : Bounded_String; Position : Positive; New_Item : String; Drop : Truncation := Error)
         return Bounded_String;
      procedure Overwrite
        (Source : in out Bounded_String; Position : Positive; New_Item : String; Drop : Truncation := Error);
      function Delete (Source : Bounded_String; From : Positive; Through : Natural) return Bounded_String
        with Import, Convention => Intrinsic, External_Name => "unbounded.delete";
      procedure Delete (Source : in out Bounded_String; From : Positive; Through : Natural);

      --  Without the blanks, or the characters of the sets, at the chosen ends.
      function Trim (Source : Bounded_String; Side : Trim_End) return Bounded_String
        with Import, Convention => Intrinsic, External_Name => "unbounded.trim";
      procedure Trim (Source : in out Bounded_String; Side : Trim_End);
      function Trim
        (Source : Bounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) return Bounded_String
        with Import, Convention => Intrinsic, External_Name => "unbounded.trim_sets";
      procedure Trim (Source : in out Bounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set);

      --  The first Count characters, padded if there are fewer.
      function Head
        (Source : Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
         return Bounded_String;
      procedure Head
        (Source : in out Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error);

      --  The last Count characters, padded if there are fewer.
      function Tail
        (Source : Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error)
         return Bounded_String;
      procedure Tail
        (Source : in out Bounded_String; Count : Natural; Pad : Character := Space; Drop : Truncation := Error);

      --  Right repeated Left times.
      function "*" (Left : Natural; Right : Character) return Bounded_String;
      function "*" (Left : Natural; Right : String) return Bounded_String;
      function "*" (Left : Natural; Right : Bounded_String) return Bounded_String;

      function Replicate (Count : Natural; Item : Character; Drop : Truncation := Error) return Bounded_String;
      function Replicate (Count : Natural; Item : String; Drop : Truncation := Error) return Bounded_String;
      function Replicate (Count : Natural; Item : Bounded_String; Drop : Truncation := Error) return Bounded_String;
   private
      type Bounded_String is new System.Runtime_Handle with Put_Image => Put_Image;
      procedure Put_Image (Buffer : in out Text_Buffers.Root_Buffer_Type'Class; Item : Bounded_String);
      Null_Bounded_String : constant Bounded_String := null;
   end Generic_Bounded_Length;
end Ada.Strings.Bounded;
