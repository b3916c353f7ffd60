with Ada.Text_IO; use Ada.Text_IO;
procedure Subprograms is
   generic
      type Item is private;
      with function "+" (Left, Right : Item) return Item is <>;
   function Twice (X : Item) return Item;
   function Twice (X : Item) return Item is (X + X);
   function Double is new Twice (Integer);
   function Square is new Twice (Integer, "*");
   procedure Split (Whole : Integer; Tens, Units : out Integer) is
   begin
      Tens := Whole / 10;
      Units := Whole mod 10;
   end Split;
   function Next (Counter : in out Integer) return Integer is
   begin
      return Old : constant Integer := Counter do
         Counter := Counter + 1;
      end return;
   end Next;
   procedure Bump (Target : access Integer) is
   begin
      Target.all := Target.all + 1;
   end Bump;
   Table  : constant array (1 .. 2) of access function (X : Integer) return Integer := (Double'Access, Square'Access);
   Digit  : array (1 .. 2) of aliased Integer;
   Second : Integer renames Digit (2);
   Real   : Float := 0.0;
begin
   Split (42, Digit (1), Units => Second);
   Bump (Digit (2)'Access);
   Split (70, Integer (Real), Digit (1));
   <<Again>>
   if Next (Digit (1)) < 3 then
      goto Again;
   end if;
   Put_Line (Table (1) (5)'Image & Table (2) (5)'Image & Digit (1)'Image & Second'Image & Real'Image);
end Subprograms;

-->  10 25 4 3 7.00000E+00
