pragma Extensions_Allowed (On);
with Ada.Text_IO; use Ada.Text_IO;
procedure Case_Patterns is
   type Small is range 0 .. 9;
   subtype Low is Small range 1 .. 3;
   type Pair is record A, B : Small; end record;
   type Tagged_Pair is record P : Pair; Flag : Boolean; end record;
   Sevens : constant Pair := (7, 7);
   procedure Show (W : Pair) is
   begin
      case W is
         when Sevens => Put_Line ("sevens");
         when (A => 1, B => Low) => Put_Line ("one and low");
         when (2, 2) | (A => 9, B => <>) => Put_Line ("twos or nine");
         when (A => 4, B => <N>) | (A => 5 is N, B => 0) => Put_Line ("bound" & N'Image);
         when others => Put_Line ("other");
      end case;
   end Show;
   procedure Nest (V : Tagged_Pair) is
   begin
      case V is
         when (P => (A => 1, B => <>), Flag => True) => Put_Line ("first");
         when (P => <> is Inner, Flag => False) => Put_Line ("inner" & Inner.B'Image);
         when others => Put_Line ("rest");
      end case;
   end Nest;
   procedure Say (Word : String) is
   begin
      case Word is
         when "go" | "run" => Put_Line ("moving");
         when others => Put_Line ("still");
      end case;
   end Say;
begin
   Show ((7, 7)); Show ((1, 2)); Show ((1, 4)); Show ((2, 2)); Show ((9, 0)); Show ((4, 8)); Show ((5, 0));
   Nest (((1, 5), True)); Nest (((1, 6), False)); Nest (((2, 6), True));
   Say ("run"); Say ("sit");
end Case_Patterns;
