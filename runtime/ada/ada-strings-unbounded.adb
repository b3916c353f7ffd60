with Ada.Unchecked_Deallocation;

package body Ada.Strings.Unbounded is
   procedure Deallocate is new Ada.Unchecked_Deallocation (String, String_Access);
   function Replaced (Source : Unbounded_String; Index : Positive; By : Character) return Unbounded_String
     with Import, Convention => Intrinsic, External_Name => "unbounded.replace_element";
   function Token_First
     (Source : Unbounded_String; Set : Maps.Character_Set; From : Integer; Test : Membership) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.token_first";
   function Token_Last
     (Source : Unbounded_String; Set : Maps.Character_Set; First : Positive; Test : Membership) return Natural
     with Import, Convention => Intrinsic, External_Name => "text.token_last";

   procedure Free (X : in out String_Access) is
   begin
      Deallocate (X);
   end Free;

   procedure Put_Image (Buffer : in out Text_Buffers.Root_Buffer_Type'Class; Item : Unbounded_String) is
   begin
      Buffer.Put (String'Image (To_String (Item)));
   end Put_Image;

   procedure Set_Unbounded_String (Target : out Unbounded_String; Source : String) is
   begin
      Target := To_Unbounded_String (Source);
   end Set_Unbounded_String;

   procedure Append (Source : in out Unbounded_String; New_Item : Unbounded_String) is
   begin
      Source := Source & New_Item;
   end Append;

   procedure Append (Source : in out Unbounded_String; New_Item : String) is
   begin
      Source := Source & New_Item;
   end Append;

   procedure Append (Source : in out Unbounded_String; New_Item : Character) is
   begin
      Source := Source & New_Item;
   end Append;

   procedure Replace_Element (Source : in out Unbounded_String; Index : Positive; By : Character) is
   begin
      Source := Replaced (Source, Index, By);
   end Replace_Element;

   function Slice (Source : Unbounded_String; Low : Positive; High : Natural) return String is
      Result : constant String (Low .. High) := To_String (Unbounded_Slice (Source, Low, High));
   begin
      return Result;
   end Slice;

   procedure Unbounded_Slice
     (Source : Unbounded_String; Target : out Unbounded_String; Low : Positive; High : Natural) is
   begin
      Target := Unbounded_Slice (Source, Low, High);
   end Unbounded_Slice;

   function Index
     (Source : Unbounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural is
     (Index (Translate (Source, Mapping), Pattern, From, Going));

   function Index
     (Source : Unbounded_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural is
     (Index (Translate (Source, Mapping), Pattern, Going));

   function Count
     (Source : Unbounded_String; Pattern : String; Mapping : Maps.Character_Mapping_Function) return Natural is
     (Count (Translate (Source, Mapping), Pattern));

   procedure Find_Token
     (Source : Unbounded_String; Set : Maps.Character_Set; From : Positive; Test : Membership; First : out Positive;
      Last : out Natural) is
      Start : constant Natural := Token_First (Source, Set, From, Test);
   begin
      First := Natural'Max (Start, From);
      Last := (if Start = 0 then 0 else Token_Last (Source, Set, Start, Test));
   end Find_Token;

   procedure Find_Token
     (Source : Unbounded_String; Set : Maps.Character_Set; Test : Membership; First : out Positive;
      Last : out Natural) is
   begin
      Find_Token (Source, Set, 1, Test, First, Last);
   end Find_Token;

   procedure Translate (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping) is
   begin
      Source := Translate (Source, Mapping);
   end Translate;

   function Translate (Source : Unbounded_String; Mapping : Maps.Character_Mapping_Function) return Unbounded_String is
      Result : String := To_String (Source);
   begin
      for Index in Result'Range loop
         Result (Index) := Mapping (Result (Index));
      end loop;
      return To_Unbounded_String (Result);
   end Translate;

   procedure Translate (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping_Function) is
   begin
      Source := Translate (Source, Mapping);
   end Translate;

   procedure Replace_Slice (Source : in out Unbounded_String; Low : Positive; High : Natural; By : String) is
   begin
      Source := Replace_Slice (Source, Low, High, By);
   end Replace_Slice;

   procedure Insert (Source : in out Unbounded_String; Before : Positive; New_Item : String) is
   begin
      Source := Insert (Source, Before, New_Item);
   end Insert;

   procedure Overwrite (Source : in out Unbounded_String; Position : Positive; New_Item : String) is
   begin
      Source := Overwrite (Source, Position, New_Item);
   end Overwrite;

   procedure Delete (Source : in out Unbounded_String; From : Positive; Through : Natural) is
   begin
      Source := Delete (Source, From, Through);
   end Delete;

   procedure Trim (Source : in out Unbounded_String; Side : Trim_End) is
   begin
      Source := Trim (Source, Side);
   end Trim;

   procedure Trim (Source : in out Unbounded_String; Left : Maps.Character_Set; Right : Maps.Character_Set) is
   begin
      Source := Trim (Source, Left, Right);
   end Trim;

   procedure Head (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space) is
   begin
      Source := Head (Source, Count, Pad);
   end Head;

   procedure Tail (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space) is
   begin
      Source := Tail (Source, Count, Pad);
   end Tail;
end Ada.Strings.Unbounded;
