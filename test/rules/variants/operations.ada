--  RM 3.9.2(13), 5.2(5): where operations may be declared, and what may be assigned to.
with Ada.Containers.Ordered_Sets;
package Shapes is
   type Shape is tagged null record;
   type Plain is null record;
   --+ type Box is new Shape with null record; procedure Draw (B : Box); procedure Show (S : Shape'Class);
   --+ type Other is new Plain; procedure Draw (P : Plain);
   --! type Box is new Shape with null record; procedure Draw (S : Shape);
   --! type Any is access Plain'Class;
   type Item is record
      Key, Count : Integer;
   end record;
   function "<" (Left, Right : Item) return Boolean is (Left.Key < Right.Key);
   package Sets is new Ada.Containers.Ordered_Sets (Item);
   function Bump (Count : in out Integer) return Integer;
   Stock : Sets.Set;
   Fixed : constant Sets.Set := Stock;
   --+ N : Integer := Bump (Stock (Stock.First).Count);
   --! N : Integer := Bump (Fixed (Fixed.First).Count);
end Shapes;
