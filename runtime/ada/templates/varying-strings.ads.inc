   function Element (Source : ${Kind}_String; Index : Positive) return Character
     with Import, Convention => Intrinsic, External_Name => "text.element";
   procedure Replace_Element (Source : in out ${Kind}_String; Index : Positive; By : Character);

   --  The characters from Low to High.
   --  Raises: Index_Error if they are not all there.
   function Slice (Source : ${Kind}_String; Low : Positive; High : Natural) return String;

   function ${Kind}_Slice (Source : ${Kind}_String; Low : Positive; High : Natural) return ${Kind}_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.slice";
   procedure ${Kind}_Slice (Source : ${Kind}_String; Target : out ${Kind}_String; Low : Positive; High : Natural);
   function "=" (Left, Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.equal";
   function "=" (Left : ${Kind}_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.equal";
   function "=" (Left : String; Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.equal";
   function "<" (Left, Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less";
   function "<" (Left : ${Kind}_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less";
   function "<" (Left : String; Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less";
   function "<=" (Left, Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
   function "<=" (Left : ${Kind}_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
   function "<=" (Left : String; Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
   function ">" (Left, Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater";
   function ">" (Left : ${Kind}_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater";
   function ">" (Left : String; Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater";
   function ">=" (Left, Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";
   function ">=" (Left : ${Kind}_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";
   function ">=" (Left : String; Right : ${Kind}_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";

   --  Where the first match starts (the last, going backward), or 0 if there is none.
   function Index
     (Source : ${Kind}_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_from";
   function Index
     (Source : ${Kind}_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural;
   function Index
     (Source : ${Kind}_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index";
   function Index
     (Source : ${Kind}_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural;
   function Index
     (Source : ${Kind}_String; Set : Maps.Character_Set; From : Positive; Test : Membership := Inside;
      Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_in_set_from";
   function Index
     (Source : ${Kind}_String; Set : Maps.Character_Set; Test : Membership := Inside;
      Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_in_set";

   function Index_Non_Blank (Source : ${Kind}_String; From : Positive; Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_non_blank_from";
   function Index_Non_Blank (Source : ${Kind}_String; Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_non_blank";

   --  How many matches there are, without overlap.
   function Count
     (Source : ${Kind}_String; Pattern : String; Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.count";
   function Count
     (Source : ${Kind}_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural;
   function Count (Source : ${Kind}_String; Set : Maps.Character_Set) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.count_in_set";

   --  The bounds of the first run of characters that pass the test; Last is 0 if there is none.
   procedure Find_Token
     (Source : ${Kind}_String; Set : Maps.Character_Set; From : Positive; Test : Membership; First : out Positive;
      Last : out Natural);
   procedure Find_Token
     (Source : ${Kind}_String; Set : Maps.Character_Set; Test : Membership; First : out Positive; Last : out Natural);

   function Translate (Source : ${Kind}_String; Mapping : Maps.Character_Mapping) return ${Kind}_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.translate";
   procedure Translate (Source : in out ${Kind}_String; Mapping : Maps.Character_Mapping);
   function Translate (Source : ${Kind}_String; Mapping : Maps.Character_Mapping_Function) return ${Kind}_String;
   procedure Translate (Source : in out ${Kind}_String; Mapping : Maps.Character_Mapping_Function);
   function Delete (Source : ${Kind}_String; From : Positive; Through : Natural) return ${Kind}_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.delete";
   procedure Delete (Source : in out ${Kind}_String; From : Positive; Through : Natural);

   --  Without the blanks, or the characters of the sets, at the chosen ends.
   function Trim (Source : ${Kind}_String; Side : Trim_End) return ${Kind}_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.trim";
   procedure Trim (Source : in out ${Kind}_String; Side : Trim_End);
   function Trim
     (Source : ${Kind}_String; Left : Maps.Character_Set; Right : Maps.Character_Set) return ${Kind}_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.trim_sets";
   procedure Trim (Source : in out ${Kind}_String; Left : Maps.Character_Set; Right : Maps.Character_Set);
