with Ada.Strings.Maps;
private with Ada.Strings.Text_Buffers;
private with System;

--  Strings that grow and shrink.
--  RM: A.4.5
package Ada.Strings.Unbounded with Preelaborate is

   --  A string of any length, indexed from 1. A new object is empty.
   type Unbounded_String is private;
   Null_Unbounded_String : constant Unbounded_String;

   type String_Access is access all String;

   --  The number of characters.
   function Length (Source : Unbounded_String) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.length";

   procedure Free (X : in out String_Access);

   --  An unbounded string with the given text, or with that many blanks.
   function To_Unbounded_String (Source : String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.copy";
   function To_Unbounded_String (Length : Natural) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.blanks";

   --  The same text as a String, indexed from 1.
   function To_String (Source : Unbounded_String) return String
     with Import, Convention => Intrinsic, External_Name => "text.copy";

   procedure Set_Unbounded_String (Target : out Unbounded_String; Source : String);

   --  Adds text at the end.
   procedure Append (Source : in out Unbounded_String; New_Item : Unbounded_String);
   procedure Append (Source : in out Unbounded_String; New_Item : String);
   procedure Append (Source : in out Unbounded_String; New_Item : Character);

   function "&" (Left, Right : Unbounded_String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.concatenate";
   function "&" (Left : Unbounded_String; Right : String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.concatenate";
   function "&" (Left : String; Right : Unbounded_String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.concatenate";
   function "&" (Left : Unbounded_String; Right : Character) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.concatenate";
   function "&" (Left : Character; Right : Unbounded_String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.concatenate";
   function Element (Source : Unbounded_String; Index : Positive) return Character
     with Import, Convention => Intrinsic, External_Name => "text.element";
   procedure Replace_Element (Source : in out Unbounded_String; Index : Positive; By : Character);

   --  The characters from Low to High.
   --  Raises: Index_Error if they are not all there.
   function Slice (Source : Unbounded_String; Low : Positive; High : Natural) return String;

   function Unbounded_Slice (Source : Unbounded_String; Low : Positive; High : Natural) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.slice";
   procedure Unbounded_Slice (Source : Unbounded_String; Target : out Unbounded_String; Low : Positive; High : Natural);
   function "=" (Left, Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.equal";
   function "=" (Left : Unbounded_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.equal";
   function "=" (Left : String; Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.equal";
   function "<" (Left, Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less";
   function "<" (Left : Unbounded_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less";
   function "<" (Left : String; Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less";
   function "<=" (Left, Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
   function "<=" (Left : Unbounded_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
   function "<=" (Left : String; Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.less_or_equal";
   function ">" (Left, Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater";
   function ">" (Left : Unbounded_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater";
   function ">" (Left : String; Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater";
   function ">=" (Left, Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";
   function ">=" (Left : Unbounded_String; Right : String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";
   function ">=" (Left : String; Right : Unbounded_String) return Boolean
     with Import, Convention => Intrinsic, External_Name => "text.greater_or_equal";

   --  Where the first match starts (the last, going backward), or 0 if there is none.
   function Index
     (Source : Unbounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_from";
   function Index
     (Source : Unbounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural;
   function Index
     (Source : Unbounded_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index";
   function Index
     (Source : Unbounded_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural;
   function Index
     (Source : Unbounded_String; Set : Maps.Character_Set; From : Positive; Test : Membership := Inside;
      Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_in_set_from";
   function Index
     (Source : Unbounded_String; Set : Maps.Character_Set; Test : Membership := Inside;
      Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_in_set";

   function Index_Non_Blank (Source : Unbounded_String; From : Positive; Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_non_blank_from";
   function Index_Non_Blank (Source : Unbounded_String; Going : Direction := Forward) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.index_non_blank";

   --  How many matches there are, without overlap.
   function Count
     (Source : Unbounded_String; Pattern : String; Mapping : Maps.Character_Mapping := Maps.Identity) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.count";
   function Count
     (Source : Unbounded_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural;
   function Count (Source : Unbounded_String; Set : Maps.Character_Set) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.count_in_set";

   --  The bounds of the first run of characters that pass the test; Last is 0 if there is none.
   procedure Find_Token
     (Source : Unbounded_String; Set : Maps.Character_Set; From : Positive; Test : Membership; First : out Positive;
      Last : out Natural);
   procedure Find_Token
     (Source : Unbounded_String; Set : Maps.Character_Set; Test : Membership; First : out Positive; Last : out Natural);

   function Translate (Source : Unbounded_String; Mapping : Maps.Character_Mapping) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.translate";
   procedure Translate (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping);
   function Translate (Source : Unbounded_String; Mapping : Maps.Character_Mapping_Function) return Unbounded_String;
   procedure Translate (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping_Function);
   function Replace_Slice
     (Source : Unbounded_String; Low : Positive; High : Natural; By : String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.replace_slice";
   procedure Replace_Slice (Source : in out Unbounded_String; Low : Positive; High : Natural; By : String);
   function Insert (Source : Unbounded_String; Before : Positive; New_Item : String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.insert";
   procedure Insert (Source : in out Unbounded_String; Before : Positive; New_Item : String);
   function Overwrite (Source : Unbounded_String; Position : Positive; New_Item : String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.overwrite";
   procedure Overwrite (Source : in out Unbounded_String; Position : Positive; New_Item : String);
   function Delete (Source : Unbounded_String; From : Positive; Through : Natural) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.delete";
   procedure Delete (Source : in out Unbounded_String; From : Positive; Through : Natural);

   --  Without the blanks, or the characters of the sets, at the chosen ends.
   function Trim (Source : Unbounded_String; Side : Trim_End) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.trim";
   procedure Trim (Source : in out Unbounded_String; Side : Trim_End);
   function Trim
     (Source : Unbounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.trim_sets";
   procedure Trim (Source : in out Unbounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set);

   --  The first Count characters, padded if there are fewer.
   function Head (Source : Unbounded_String; Count : Natural; Pad : Character := Space) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.head";
   procedure Head (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space);

   --  The last Count characters, padded if there are fewer.
   function Tail (Source : Unbounded_String; Count : Natural; Pad : Character := Space) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.tail";
   procedure Tail (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space);

   --  Right repeated Left times.
   function "*" (Left : Natural; Right : Character) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.repeat";
   function "*" (Left : Natural; Right : String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.repeat";
   function "*" (Left : Natural; Right : Unbounded_String) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.repeat";
private
   --  The handle is an immutable text, so that copies share it and nothing needs finalizing.
   type Unbounded_String is new System.Runtime_Handle with Put_Image => Put_Image;
   procedure Put_Image (Buffer : in out Text_Buffers.Root_Buffer_Type'Class; Item : Unbounded_String);
   Null_Unbounded_String : constant Unbounded_String := null;
end Ada.Strings.Unbounded;
