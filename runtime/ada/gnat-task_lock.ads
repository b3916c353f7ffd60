--  One lock for the whole program. A protected object is usually safer, since nobody can forget to unlock it.
package GNAT.Task_Lock is

   --  Takes the lock. Its holder may take it again, and must then unlock as many times.
   --  Blocks: while another task holds it.
   --  Example:
   --     with GNAT.Task_Lock;
   --     GNAT.Task_Lock.Lock;
   --     GNAT.Task_Lock.Lock;
   --     GNAT.Task_Lock.Unlock;
   --     GNAT.Task_Lock.Unlock;
   procedure Lock;

   --  Undoes one call of Lock.
   --  Raises: Program_Error if the caller does not hold the lock.
   procedure Unlock;
end GNAT.Task_Lock;
