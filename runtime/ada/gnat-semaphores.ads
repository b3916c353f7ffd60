with System;

--  Semaphores, as GNAT offers them. A protected object that holds the shared data itself is usually safer,
--  since nobody can forget to release it.
--  RM: 9.4
--  Example:
--     with GNAT.Semaphores; use GNAT.Semaphores;
--     Mutex : Binary_Semaphore (Initially_Available => True, Ceiling => Default_Ceiling);
--     Mutex.Seize;
--     Mutex.Release;
package GNAT.Semaphores is

   --  A ceiling that suits tasks of the default priority.
   --  RM: D.3
   --  Example:
   --     with GNAT.Semaphores; use GNAT.Semaphores;
   --     Mutex : Binary_Semaphore (Initially_Available => True, Ceiling => Default_Ceiling);
   --     Mutex.Seize;
   --     Mutex.Release;
   Default_Ceiling : constant System.Priority := System.Default_Priority;

   --  A stock of permits, Initial_Value at first.
   --  RM: 9.4
   --  Example:
   --     with GNAT.Semaphores; use GNAT.Semaphores;
   --     Seats : Counting_Semaphore (Initial_Value => 2, Ceiling => Default_Ceiling);
   --     Seats.Seize;
   --     Seats.Release;
   protected type Counting_Semaphore (Initial_Value : Natural; Ceiling : System.Priority) with Priority => Ceiling is
      --  Takes a permit.
      --  Blocks: while there is none.
      --  Bounded error: to call it in a protected action.
      --  RM: 9.5.3
      --  Example:
      --     with GNAT.Semaphores; use GNAT.Semaphores;
      --     Seats : Counting_Semaphore (Initial_Value => 2, Ceiling => Default_Ceiling);
      --     Seats.Seize;
      --     Seats.Release;
      entry Seize;

      --  Adds a permit, which goes to a waiting task if there is one.
      --  RM: 9.5.1
      --  Example:
      --     with GNAT.Semaphores; use GNAT.Semaphores;
      --     Seats : Counting_Semaphore (Initial_Value => 2, Ceiling => Default_Ceiling);
      --     Seats.Seize;
      --     Seats.Release;
      procedure Release;
   private
      Count : Natural := Initial_Value;
   end Counting_Semaphore;

   --  A single permit, which any task may release.
   --  RM: 9.4
   --  Example:
   --     with GNAT.Semaphores; use GNAT.Semaphores;
   --     Mutex : Binary_Semaphore (Initially_Available => True, Ceiling => Default_Ceiling);
   --     Mutex.Seize;
   --     Mutex.Release;
   protected type Binary_Semaphore
     (Initially_Available : Boolean; Ceiling : System.Priority) with Priority => Ceiling is
      --  Takes the permit.
      --  Blocks: while it is taken, even by the caller itself.
      --  Bounded error: to call it in a protected action.
      --  RM: 9.5.3
      --  Example:
      --     with GNAT.Semaphores; use GNAT.Semaphores;
      --     Mutex : Binary_Semaphore (Initially_Available => True, Ceiling => Default_Ceiling);
      --     Mutex.Seize;
      --     Mutex.Release;
      entry Seize;

      --  Makes the permit available. Releasing twice does not make two.
      --  RM: 9.5.1
      --  Example:
      --     with GNAT.Semaphores; use GNAT.Semaphores;
      --     Mutex : Binary_Semaphore (Initially_Available => True, Ceiling => Default_Ceiling);
      --     Mutex.Seize;
      --     Mutex.Release;
      procedure Release;
   private
      Available : Boolean := Initially_Available;
   end Binary_Semaphore;
end GNAT.Semaphores;
