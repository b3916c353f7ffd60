package body Ada.Strings.Fixed is
   --  A built-in body sees no bounds, so it counts positions from 1.
   package From_One is
      function Index
        (Source : String; Pattern : String; From : Integer; Going : Direction; Mapping : Maps.Character_Mapping)
         return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_from";
      function Index
        (Source : String; Pattern : String; Going : Direction; Mapping : Maps.Character_Mapping) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index";
      function Index
        (Source : String; Set : Maps.Character_Set; From : Integer; Test : Membership; Going : Direction) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_in_set_from";
      function Index (Source : String; Set : Maps.Character_Set; Test : Membership; Going : Direction) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_in_set";
      function Index_Non_Blank (Source : String; From : Integer; Going : Direction) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_non_blank_from";
      function Index_Non_Blank (Source : String; Going : Direction) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.index_non_blank";
      function Replace_Slice (Source : String; Low : Integer; High : Integer; By : String) return String
        with Import, Convention => Intrinsic, External_Name => "text.replace_slice";
      function Insert (Source : String; Before : Integer; New_Item : String) return String
        with Import, Convention => Intrinsic, External_Name => "text.insert";
      function Overwrite (Source : String; Position : Integer; New_Item : String) return String
        with Import, Convention => Intrinsic, External_Name => "text.overwrite";
      function Delete (Source : String; From : Integer; Through : Integer) return String
        with Import, Convention => Intrinsic, External_Name => "text.delete";
      function Token_First (Source : String; Set : Maps.Character_Set; From : Integer; Test : Membership) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.token_first";
      function Token_Last
        (Source : String; Set : Maps.Character_Set; First : Positive; Test : Membership) return Natural
        with Import, Convention => Intrinsic, External_Name => "text.token_last";
      function Fitted
        (Source : String; Length : Natural; Drop : Truncation; Justify : Alignment; Pad : Character) return String
        with Import, Convention => Intrinsic, External_Name => "text.fitted";
   end From_One;

   function Relative (Source : String; Position : Natural) return Integer is (Position - Source'First + 1);

   function Absolute (Source : String; Position : Natural) return Natural is
     (if Position = 0 then 0 else Position - 1 + Source'First);

   --  Like Translate, but with the bounds of Source.
   function Mapped (Source : String; Mapping : Maps.Character_Mapping_Function) return String is
      Result : String := Source;
   begin
      for Position in Result'Range loop
         Result (Position) := Mapping (Result (Position));
      end loop;
      return Result;
   end Mapped;

   procedure Move
     (Source : String; Target : out String; Drop : Truncation := Error; Justify : Alignment := Left;
      Pad : Character := Space) is
   begin
      Target := From_One.Fitted (Source, Target'Length, Drop, Justify, Pad);
   end Move;

   function Index
     (Source : String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural is
     (Absolute (Source, From_One.Index (Source, Pattern, Relative (Source, From), Going, Mapping)));

   function Index
     (Source : String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural is
     (Index (Mapped (Source, Mapping), Pattern, From, Going));

   function Index
     (Source : String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural is
     (Absolute (Source, From_One.Index (Source, Pattern, Going, Mapping)));

   function Index
     (Source : String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural is
     (Index (Mapped (Source, Mapping), Pattern, Going));

   function Index
     (Source : String; Set : Maps.Character_Set; From : Positive; Test : Membership := Inside;
      Going : Direction := Forward) return Natural is
     (Absolute (Source, From_One.Index (Source, Set, Relative (Source, From), Test, Going)));

   function Index
     (Source : String; Set : Maps.Character_Set; Test : Membership := Inside; Going : Direction := Forward)
      return Natural is
     (Absolute (Source, From_One.Index (Source, Set, Test, Going)));

   function Index_Non_Blank (Source : String; From : Positive; Going : Direction := Forward) return Natural is
     (Absolute (Source, From_One.Index_Non_Blank (Source, Relative (Source, From), Going)));

   function Index_Non_Blank (Source : String; Going : Direction := Forward) return Natural is
     (Absolute (Source, From_One.Index_Non_Blank (Source, Going)));

   function Count (Source : String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural is
     (Count (Translate (Source, Mapping), Pattern));

   procedure Find_Token
     (Source : String; Set : Maps.Character_Set; From : Positive; Test : Membership; First : out Positive;
      Last : out Natural) is
      Start : constant Natural := From_One.Token_First (Source, Set, Relative (Source, From), Test);
   begin
      First := Natural'Max (Absolute (Source, Start), From);
      Last := (if Start = 0 then 0 else Absolute (Source, From_One.Token_Last (Source, Set, Start, Test)));
   end Find_Token;

   procedure Find_Token
     (Source : String; Set : Maps.Character_Set; Test : Membership; First : out Positive; Last : out Natural) is
   begin
      Find_Token (Source, Set, Source'First, Test, First, Last);
   end Find_Token;

   procedure Translate (Source : in out String; Mapping : Maps.Character_Mapping) is
   begin
      Source := Translate (Source, Mapping);
   end Translate;

   function Translate (Source : String; Mapping : Maps.Character_Mapping_Function) return String is
      Result : constant String (1 .. Source'Length) := Mapped (Source, Mapping);
   begin
      return Result;
   end Translate;

   procedure Translate (Source : in out String; Mapping : Maps.Character_Mapping_Function) is
   begin
      Source := Translate (Source, Mapping);
   end Translate;

   function Replace_Slice (Source : String; Low : Positive; High : Natural; By : String) return String is
     (From_One.Replace_Slice (Source, Relative (Source, Low), Relative (Source, High), By));

   procedure Replace_Slice
     (Source : in out String; Low : Positive; High : Natural; By : String; Drop : Truncation := Error;
      Justify : Alignment := Left; Pad : Character := Space) is
   begin
      Move (Replace_Slice (Source, Low, High, By), Source, Drop => Drop, Justify => Justify, Pad => Pad);
   end Replace_Slice;

   function Insert (Source : String; Before : Positive; New_Item : String) return String is
     (From_One.Insert (Source, Relative (Source, Before), New_Item));

   procedure Insert (Source : in out String; Before : Positive; New_Item : String; Drop : Truncation := Error) is
   begin
      Move (Insert (Source, Before, New_Item), Source, Drop => Drop);
   end Insert;

   function Overwrite (Source : String; Position : Positive; New_Item : String) return String is
     (From_One.Overwrite (Source, Relative (Source, Position), New_Item));

   procedure Overwrite (Source : in out String; Position : Positive; New_Item : String; Drop : Truncation := Right) is
   begin
      Move (Overwrite (Source, Position, New_Item), Source, Drop => Drop);
   end Overwrite;

   function Delete (Source : String; From : Positive; Through : Natural) return String is
     (From_One.Delete (Source, Relative (Source, From), Relative (Source, Through)));

   procedure Delete
     (Source : in out String; From : Positive; Through : Natural; Justify : Alignment := Left;
      Pad : Character := Space) is
   begin
      Move (Delete (Source, From, Through), Source, Justify => Justify, Pad => Pad);
   end Delete;

   procedure Trim (Source : in out String; Side : Trim_End; Justify : Alignment := Left; Pad : Character := Space) is
   begin
      Move (Trim (Source, Side), Source, Justify => Justify, Pad => Pad);
   end Trim;

   procedure Trim
     (Source : in out String; Left : Maps.Character_Set; Right : Maps.Character_Set;
      Justify : Alignment := Strings.Left; Pad : Character := Space) is
   begin
      Move (Trim (Source, Left, Right), Source, Justify => Justify, Pad => Pad);
   end Trim;

   procedure Head (Source : in out String; Count : Natural; Justify : Alignment := Left; Pad : Character := Space) is
   begin
      Move (Head (Source, Count, Pad), Source, Justify => Justify, Pad => Pad);
   end Head;

   procedure Tail (Source : in out String; Count : Natural; Justify : Alignment := Left; Pad : Character := Space) is
   begin
      Move (Tail (Source, Count, Pad), Source, Justify => Justify, Pad => Pad);
   end Tail;
end Ada.Strings.Fixed;
