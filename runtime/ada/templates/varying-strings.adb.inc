   function Replaced (Source : ${Kind}_String; Index : Positive; By : Character) return ${Kind}_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.replace_element";
   function Token_First
     (Source : ${Kind}_String; Set : Maps.Character_Set; From : Integer; Test : Membership) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.token_first";
   function Token_Last
     (Source : ${Kind}_String; Set : Maps.Character_Set; First : Positive; Test : Membership) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.token_last";

   procedure Put_Image (Buffer : in out Text_Buffers.Root_Buffer_Type'Class; Item : ${Kind}_String) is
   begin
      Buffer.Put (String'Image (To_String (Item)));
   end Put_Image;

   procedure Replace_Element (Source : in out ${Kind}_String; Index : Positive; By : Character) is
   begin
      Source := Replaced (Source, Index, By);
   end Replace_Element;

   function Slice (Source : ${Kind}_String; Low : Positive; High : Natural) return String is
      Result : constant String (Low .. High) := To_String (${Kind}_Slice (Source, Low, High));
   begin
      return Result;
   end Slice;

   procedure ${Kind}_Slice
     (Source : ${Kind}_String; Target : out ${Kind}_String; Low : Positive; High : Natural) is
   begin
      Target := ${Kind}_Slice (Source, Low, High);
   end ${Kind}_Slice;

   function Index
     (Source : ${Kind}_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural is
     (Index (Translate (Source, Mapping), Pattern, From, Going));

   function Index
     (Source : ${Kind}_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural is
     (Index (Translate (Source, Mapping), Pattern, Going));

   function Count
     (Source : ${Kind}_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural is
     (Count (Translate (Source, Mapping), Pattern));

   procedure Find_Token
     (Source : ${Kind}_String; Set : Maps.Character_Set; From : Positive; Test : Membership; First : out Positive;
      Last : out Natural) is
      Start : constant Natural := Token_First (Source, Set, From, Test);
   begin
      First := Natural'Max (Start, From);
      Last := (if Start = 0 then 0 else Token_Last (Source, Set, Start, Test));
   end Find_Token;

   procedure Find_Token
     (Source : ${Kind}_String; Set : Maps.Character_Set; Test : Membership; First : out Positive;
      Last : out Natural) is
   begin
      Find_Token (Source, Set, 1, Test, First, Last);
   end Find_Token;

   procedure Translate (Source : in out ${Kind}_String; Mapping : Maps.Character_Mapping) is
   begin
      Source := Translate (Source, Mapping);
   end Translate;

   function Translate (Source : ${Kind}_String; Mapping : Maps.Character_Mapping_Function) return ${Kind}_String is
      Result : String := To_String (Source);
   begin
      for Index in Result'Range loop
         Result (Index) := Mapping (Result (Index));
      end loop;
      return To_${Kind}_String (Result);
   end Translate;

   procedure Translate (Source : in out ${Kind}_String; Mapping : Maps.Character_Mapping_Function) is
   begin
      Source := Translate (Source, Mapping);
   end Translate;

   procedure Delete (Source : in out ${Kind}_String; From : Positive; Through : Natural) is
   begin
      Source := Delete (Source, From, Through);
   end Delete;

   procedure Trim (Source : in out ${Kind}_String; Side : Trim_End) is
   begin
      Source := Trim (Source, Side);
   end Trim;

   procedure Trim (Source : in out ${Kind}_String; Left : Maps.Character_Set; Right : Maps.Character_Set) is
   begin
      Source := Trim (Source, Left, Right);
   end Trim;
