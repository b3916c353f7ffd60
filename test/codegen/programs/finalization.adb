with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;
procedure Finalization is
   package Traced is
      type Item is new Ada.Finalization.Controlled with record
         Name : Character := '-';
      end record;
      overriding procedure Initialize (Object : in out Item);
      overriding procedure Adjust (Object : in out Item);
      overriding procedure Finalize (Object : in out Item);
   end Traced;
   package body Traced is
      overriding procedure Initialize (Object : in out Item) is
      begin
         Put (" init");
      end Initialize;
      overriding procedure Adjust (Object : in out Item) is
      begin
         Put (" adjust " & Object.Name);
      end Adjust;
      overriding procedure Finalize (Object : in out Item) is
      begin
         Put (" final " & Object.Name);
      end Finalize;
   end Traced;
   use Traced;
begin
   declare
      A, B : Item;
   begin
      A.Name := 'a';
      B.Name := 'b';
      B := A;
      B.Name := 'c';
      raise Program_Error;
   end;
exception
   when Program_Error =>
      New_Line;
      declare
         type Pointer is access Item;
         procedure Free is new Ada.Unchecked_Deallocation (Item, Pointer);
         Freed, Kept : Pointer := new Item;
      begin
         Freed.Name := 'f';
         Kept.Name := 'k';
         Free (Freed);
         Put (" end");
      end;
      New_Line;
end Finalization;

-->  init init final b adjust a final c final a
-->  init init final f end final k
