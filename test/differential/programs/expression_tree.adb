with Ada.Exceptions;
with Ada.Text_IO; use Ada.Text_IO;
procedure Expression_Tree is
   package Trees is
      type Node is abstract tagged null record;
      type Tree is access Node'Class;
      function Value (Self : Node) return Integer is abstract;
      function Parse (Text : String) return Tree;
      Syntax_Error : exception;
   end Trees;

   package body Trees is
      type Leaf is new Node with record
         Number : Integer;
      end record;
      overriding function Value (Self : Leaf) return Integer is (Self.Number);

      type Pair (Symbol : Character) is new Node with record
         Left, Right : Tree;
      end record;
      overriding function Value (Self : Pair) return Integer is
        (case Self.Symbol is
            when '+'    => Self.Left.Value + Self.Right.Value,
            when '*'    => Self.Left.Value * Self.Right.Value,
            when '/'    => Self.Left.Value / Self.Right.Value,
            when others => raise Program_Error);

      function Parse (Text : String) return Tree is
      begin
         for Symbol of String'("+*/") loop
            for I in reverse Text'Range loop
               if Text (I) = Symbol then
                  return new Pair'(Symbol, Parse (Text (Text'First .. I - 1)), Parse (Text (I + 1 .. Text'Last)));
               end if;
            end loop;
         end loop;
         return new Leaf'(Number => Integer'Value (Text));
      exception
         when Constraint_Error => raise Syntax_Error with '"' & Text & """ is not a number";
      end Parse;
   end Trees;

   type Text_Access is access constant String;
   Sums : constant array (Positive range <>) of Text_Access :=
     (new String'("1 + 2 * 3"), new String'("8 / 0"), new String'("2 + x"), new String'("65536 * 65536"));
begin
   for Sum of Sums loop
      begin
         Put_Line (Sum.all & " =" & Trees.Parse (Sum.all).Value'Image);
      exception
         when Error : others =>
            Put_Line (Ada.Exceptions.Exception_Name (Error) & " " & Ada.Exceptions.Exception_Message (Error));
      end;
   end loop;
end Expression_Tree;
