with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;
procedure Generic_Stack is
   generic
      type Item is private;
      with function Image (Value : Item) return String;
   package Stacks is
      type Stack is limited private;
      Underflow : exception;
      procedure Push (On : in out Stack; Value : Item);
      function Pop (From : in out Stack) return Item;
      procedure Print (Whole : Stack);
   private
      type Node;
      type Stack is access Node;
      type Node is record
         Value : Item;
         Below : Stack;
      end record;
   end Stacks;

   package body Stacks is
      procedure Free is new Ada.Unchecked_Deallocation (Node, Stack);

      procedure Push (On : in out Stack; Value : Item) is
      begin
         On := new Node'(Value, On);
      end Push;

      function Pop (From : in out Stack) return Item is
         Top : Stack := From;
      begin
         if Top = null then
            raise Underflow;
         end if;
         return Value : constant Item := Top.Value do
            From := Top.Below;
            Free (Top);
         end return;
      end Pop;

      procedure Print (Whole : Stack) is
      begin
         if Whole = null then
            New_Line;
         else
            Put (Image (Whole.Value));
            Print (Whole.Below);
         end if;
      end Print;
   end Stacks;

   package Letters is new Stacks (Character, Character'Image);
   Word : Letters.Stack;
begin
   for C of String'("ada!") loop
      Letters.Push (Word, C);
   end loop;
   Letters.Print (Word);
   loop
      Put (Letters.Pop (Word));
   end loop;
exception
   when Letters.Underflow => Put_Line (" empty");
end Generic_Stack;
