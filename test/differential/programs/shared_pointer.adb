with Ada.Containers.Doubly_Linked_Lists;
with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;
procedure Shared_Pointer is
   package Pointers is
      type Pointer is tagged private;
      function Make (Value : Integer) return Pointer;
      function Owners (Item : Pointer) return Natural;
   private
      type Cell is record
         Value, Count : Integer;
      end record;
      type Link is access Cell;
      type Pointer is new Ada.Finalization.Controlled with record
         Target : Link;
      end record;
      overriding procedure Adjust (Item : in out Pointer);
      overriding procedure Finalize (Item : in out Pointer);
   end Pointers;

   package body Pointers is
      procedure Free is new Ada.Unchecked_Deallocation (Cell, Link);
      function Make (Value : Integer) return Pointer is (Ada.Finalization.Controlled with new Cell'(Value, 1));
      function Owners (Item : Pointer) return Natural is (Item.Target.Count);

      overriding procedure Adjust (Item : in out Pointer) is
      begin
         if Item.Target /= null then
            Item.Target.Count := Item.Target.Count + 1;
         end if;
      end Adjust;

      overriding procedure Finalize (Item : in out Pointer) is
         Old : Link := Item.Target;
      begin
         Item.Target := null;
         if Old /= null then
            Old.Count := Old.Count - 1;
            if Old.Count = 0 then
               Put_Line ("freeing" & Old.Value'Image);
               Free (Old);
            end if;
         end if;
      end Finalize;
   end Pointers;
   use Pointers;
   package Lists is new Ada.Containers.Doubly_Linked_Lists (Pointer);
   One : Pointer := Make (1);
begin
   declare
      Held, Copy : Lists.List;
   begin
      Held.Append (One, Count => 2);
      Held.Append (Make (2));
      Copy := Held;
      Put_Line ("owners" & One.Owners'Image);
      Held.Clear;
      Put_Line ("owners" & One.Owners'Image);
   end;
   One := Make (3);
   Put_Line ("done");
end Shared_Pointer;
