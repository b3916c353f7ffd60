with Ada.Containers.Bounded_Doubly_Linked_Lists;
with Ada.Containers.Vectors;
with Ada.Text_IO; use Ada.Text_IO;
procedure Calculator is
   type Token_Kind is (Number, Operator);
   type Token (Kind : Token_Kind := Number) is record
      case Kind is
         when Number   => Value  : Integer := 0;
         when Operator => Symbol : Character;
      end case;
   end record;
   package Tokens is new Ada.Containers.Vectors (Positive, Token);
   package Stacks is new Ada.Containers.Bounded_Doubly_Linked_Lists (Integer);
   Program : Tokens.Vector;
   Stack   : Stacks.List (Capacity => 4);

   function Pop return Integer is
   begin
      return Top : constant Integer := Stack.Last_Element do
         Stack.Delete_Last;
      end return;
   end Pop;
begin
   for C of String'("34+2*91-") loop
      Program.Append (if C in '0' .. '9' then Token'(Number, Integer'Value ((1 => C))) else Token'(Operator, C));
   end loop;
   Program.Set_Length (9);
   Program.Replace_Element (9, (Operator, '*'));
   for Item of Program loop
      if Item.Kind = Number then
         Stack.Append (Item.Value);
      else
         declare
            Right : constant Integer := Pop;
            Left  : constant Integer := Pop;
         begin
            Stack.Append
              (case Item.Symbol is when '+' => Left + Right, when '-' => Left - Right, when others => Left * Right);
         end;
      end if;
   end loop;
   Put_Line (Pop'Image);
end Calculator;
