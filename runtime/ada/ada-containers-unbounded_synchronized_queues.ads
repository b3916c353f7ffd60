with Ada.Containers.Queue_Storage;
with Ada.Containers.Synchronized_Queue_Interfaces;
with System;

--  A queue that tasks share, first in, first out, which grows as needed.
--  RM: A.18.28
--  Example:
--     with Ada.Containers.Unbounded_Synchronized_Queues;
--     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
--     package Jobs is new Synchronized_Queue_Interfaces (Integer);
--     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
--     Waiting : Job_Queues.Queue;
--     Job : Integer;
--     Waiting.Enqueue (1);
--     Waiting.Enqueue (2);
--     Waiting.Dequeue (Job);
--     pragma Assert (Job = 1);
generic
   --  An instance that names the type of the elements.
   --  RM: A.18.28
   --  Example:
   --     with Ada.Containers.Unbounded_Synchronized_Queues;
   --     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Waiting : Job_Queues.Queue;
   with package Queue_Interfaces is new Ada.Containers.Synchronized_Queue_Interfaces (<>);

   --  The ceiling priority of a queue that names none.
   --  RM: A.18.28
   --  Example:
   --     with Ada.Containers.Unbounded_Synchronized_Queues;
   --     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Waiting : Job_Queues.Queue;
   Default_Ceiling : System.Any_Priority := System.Priority'Last;
package Ada.Containers.Unbounded_Synchronized_Queues with Preelaborate is
   --  For this package's own use.
   package Implementation is
      function Goes_Ahead (Left, Right : Queue_Interfaces.Element_Type) return Boolean is (False);
      package Storage is new Queue_Storage (Queue_Interfaces.Element_Type, Goes_Ahead);
   end Implementation;

   --  The queue: a protected object, so any task may use it, and its entries work in timed and conditional
   --  calls.
   --  RM: A.18.28
   --  Example:
   --     with Ada.Containers.Unbounded_Synchronized_Queues;
   --     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Waiting : Job_Queues.Queue;
   --     Job : Integer;
   --     Waiting.Enqueue (1);
   --     Waiting.Enqueue (2);
   --     Waiting.Dequeue (Job);
   --     pragma Assert (Job = 1);
   protected type Queue (Ceiling : System.Any_Priority := Default_Ceiling)
     with Priority => Ceiling
   is new Queue_Interfaces.Queue with
      --  Adds New_Item at the tail.
      --  Blocks: never for long, but it is an entry call.
      --  Bounded error: to call it in a protected action.
      --  RM: A.18.27(10)
      --  Example:
      --     with Ada.Containers.Unbounded_Synchronized_Queues;
      --     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
      --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
      --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
      --     Waiting : Job_Queues.Queue;
      --     Waiting.Enqueue (7);
      overriding entry Enqueue (New_Item : Queue_Interfaces.Element_Type);

      --  Removes the element at the head.
      --  Blocks: while the queue is empty.
      --  Bounded error: to call it in a protected action.
      --  RM: A.18.27(12)
      --  Example:
      --     with Ada.Containers.Unbounded_Synchronized_Queues;
      --     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
      --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
      --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
      --     Waiting : Job_Queues.Queue;
      --     Job : Integer;
      --     Waiting.Enqueue (1);
      --     Waiting.Enqueue (2);
      --     Waiting.Dequeue (Job);
      --     pragma Assert (Job = 1);
      overriding entry Dequeue (Element : out Queue_Interfaces.Element_Type);

      --  How many elements the queue holds now.
      --  RM: A.18.27(14)
      --  Example:
      --     with Ada.Containers.Unbounded_Synchronized_Queues;
      --     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
      --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
      --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
      --     Waiting : Job_Queues.Queue;
      --     pragma Assert (Waiting.Current_Use = 0);
      overriding function Current_Use return Count_Type;

      --  The most elements that the queue has ever held.
      --  RM: A.18.27(16)
      --  Example:
      --     with Ada.Containers.Unbounded_Synchronized_Queues;
      --     with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;
      --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
      --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
      --     Waiting : Job_Queues.Queue;
      --     Waiting.Enqueue (7);
      --     pragma Assert (Waiting.Peak_Use = 1);
      overriding function Peak_Use return Count_Type;
   private
      Items : Implementation.Storage.Sequence;
   end Queue;
end Ada.Containers.Unbounded_Synchronized_Queues;
