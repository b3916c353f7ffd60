with Ada.Direct_IO, Ada.Sequential_IO, Ada.Unchecked_Conversion, System.Address_To_Access_Conversions;
with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;
procedure Representation is
   type Mode is (Off, Slow, Fast) with Size => 2;
   for Mode use (Off => 0, Slow => 1, Fast => 3);
   type Trim is range -8 .. 7;
   type Control is record
      Ready : Boolean;
      Speed : Mode;
      Bias  : Trim;
   end record with Size => 16;
   for Control use record
      Ready at 0 range 0 .. 0;
      Speed at 0 range 1 .. 2;
      Bias  at 1 range 4 .. 7;
   end record;
   function To_Control is new Ada.Unchecked_Conversion (Unsigned_16, Control);
   function To_Word is new Ada.Unchecked_Conversion (Control, Unsigned_16);

   type Header is record
      Version, Kind : Unsigned_8 range 0 .. 15;
      Length        : Unsigned_16;
   end record with Bit_Order => System.High_Order_First, Scalar_Storage_Order => System.High_Order_First;
   for Header use record
      Version at 0 range 0 .. 3;
      Kind    at 0 range 4 .. 7;
      Length  at 2 range 0 .. 15;
   end record;
   type Bytes is array (Positive range <>) of Unsigned_8;
   subtype Four is Bytes (1 .. 4);
   function To_Bytes is new Ada.Unchecked_Conversion (Header, Four);

   type Word (Whole : Boolean := True) is record
      case Whole is
         when True  => Value : Unsigned_32;
         when False => Low : Unsigned_8;
      end case;
   end record with Unchecked_Union;

   type Pair is record
      A : Unsigned_8;
      B : Integer;
   end record;
   package Pairs is new Ada.Direct_IO (Pair);
   package Words is new Ada.Sequential_IO (Integer);
   package Integers is new System.Address_To_Access_Conversions (Integer);
   type Cell is record
      Tag   : Character;
      Count : aliased Integer;
   end record;

   C : constant Control := To_Control (16#E007#);
   W : Word := (True, 16#0102_0304#);
   P : Pairs.File_Type;
   F : Words.File_Type;
   N : Integer;
   X : Cell := ('x', 5);
begin
   Put_Line (C.Ready'Image & " " & C.Speed'Image & " " & C.Bias'Image & C.Bias'Position'Image & C.Bias'First_Bit'Image);
   Put_Line (Unsigned_16'Image (To_Word ((False, Slow, 3)) and 16#F007#));
   declare
      B : constant Four := To_Bytes ((4, 5, 258));
   begin
      Put_Line (B (1)'Image & B (3)'Image & B (4)'Image);
   end;
   W.Low := W.Low + 1;
   Put_Line (W.Value'Image);
   Pairs.Create (P, Name => "pairs.bin");
   Pairs.Write (P, (1, -7));
   Pairs.Close (P);
   Words.Open (F, Words.In_File, "pairs.bin");
   Words.Read (F, N);
   Words.Read (F, N);
   Put_Line (N'Image & " " & Words.End_Of_File (F)'Image);
   Words.Delete (F);
   Integers.To_Pointer (X.Count'Address).all := 6;
   Put_Line (X.Count'Image);
end Representation;
--> TRUE FAST -2 1 4
-->  12290
-->  69 1 2
-->  16909061
--> -7 TRUE
-->  6
