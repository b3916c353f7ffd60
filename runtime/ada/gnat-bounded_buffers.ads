with System;

--  A queue of fixed capacity between tasks, as GNAT offers it.
--  Example:
--     with GNAT.Bounded_Buffers;
--     package Numbers is new GNAT.Bounded_Buffers (Integer);
--     Buffer : Numbers.Bounded_Buffer (Capacity => 4, Ceiling => Numbers.Default_Ceiling);
--     Item : Integer;
--     Buffer.Insert (7);
--     Buffer.Remove (Item);
generic
   type Element is private;
package GNAT.Bounded_Buffers is
   type Content is array (Positive range <>) of Element;

   --  A ceiling that suits tasks of the default priority.
   Default_Ceiling : constant System.Priority := System.Default_Priority;

   protected type Bounded_Buffer (Capacity : Positive; Ceiling : System.Priority) with Priority => Ceiling is
      --  Adds an item at the back.
      --  Blocks: while the buffer is full.
      entry Insert (Item : Element);

      --  Takes the oldest item.
      --  Blocks: while the buffer is empty.
      entry Remove (Item : out Element);

      function Empty return Boolean;
      function Full return Boolean;

      --  The number of items. Another task may change it before the caller acts on it.
      function Extent return Natural;
   private
      Items  : Content (1 .. Capacity);
      Oldest : Positive := 1;
      Length : Natural := 0;
   end Bounded_Buffer;
end GNAT.Bounded_Buffers;
