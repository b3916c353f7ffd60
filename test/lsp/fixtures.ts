/** A small program over several files, for the tests of hover, navigation and completion. */
export const SHOP = {
  "queues.ads": `package Queues is
   type Queue is synchronized interface;
   procedure Put (Q : in out Queue; Item : Integer) is abstract;
end Queues;
`,
  "shelves.ads": `with Queues;
package Shelves is
   --  Holds one item at a time.
   protected type Shelf is new Queues.Queue with
      overriding entry Put (Item : Integer);
      entry Take (Item : out Integer);
      function Is_Full return Boolean;
   private
      entry Retry (Item : Integer);
      Full  : Boolean := False;
      Value : Integer := 0;
   end Shelf;

   --  Waits for a moment.
   procedure Pause (Times : Positive := 1; Loudly : Boolean := False);
   function Twice (N : Integer) return Integer;
end Shelves;
`,
  "shelves.adb": `package body Shelves is
   protected body Shelf is
      entry Put (Item : Integer) when True is
      begin
         requeue Retry;
      end Put;

      entry Retry (Item : Integer) when not Full is
      begin
         Value := Twice (Item);
         Full := True;
      end Retry;

      entry Take (Item : out Integer) when Full is
      begin
         Item := Value;
         Full := False;
      end Take;

      function Is_Full return Boolean is (Full);
   end Shelf;

   procedure Nap is
   begin
      delay 0.1;
   end Nap;

   procedure Pause (Times : Positive := 1; Loudly : Boolean := False) is
   begin
      Nap;
   end Pause;

   function Twice (N : Integer) return Integer is (2 * N);
end Shelves;
`,
  "shop.adb": `with Ada.Task_Identification;
with Ada.Text_IO;
with Shelves;
procedure Shop is
   type Point is record
      X, Y : Integer := 0;
   end record;
   Front  : Shelves.Shelf;
   Back   : array (1 .. 2) of Shelves.Shelf;
   Corner : constant access Point := new Point;
   Got    : Integer;

   task Clerk is
      entry Order (Count : Integer);
      entry Later (Count : Integer);
   end Clerk;

   task body Clerk is
   begin
      accept Order (Count : Integer) do
         requeue Later;
      end Order;
      accept Later (Count : Integer) do
         Front.Put (Count);
      end Later;
   end Clerk;
begin
   Clerk.Order (1);
   Front.Take (Got);
   Shelves.Pause;
   Ada.Text_IO.Put_Line (Ada.Task_Identification.Image (Clerk'Identity));
end Shop;
`,
};
