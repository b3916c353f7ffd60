--  The interface of a queue that tasks share. Instantiate it first, then one of the four queue packages with
--  it.
--  RM: A.18.27
--  Example:
--     with Ada.Containers.Synchronized_Queue_Interfaces;
--     with Ada.Containers.Unbounded_Synchronized_Queues; use Ada.Containers;
--     package Jobs is new Synchronized_Queue_Interfaces (Integer);
--     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
--     Actual  : Job_Queues.Queue;
--     Waiting : Jobs.Queue'Class renames Jobs.Queue'Class (Actual);
--     Jobs.Enqueue (Waiting, 7);
generic
   --  What the queue holds.
   --  RM: A.18.27(3)
   --  Example:
   --     with Ada.Containers.Synchronized_Queue_Interfaces;
   --     package Jobs is new Ada.Containers.Synchronized_Queue_Interfaces (Element_Type => Integer);
   --     type Any_Queue is access all Jobs.Queue'Class;
   type Element_Type is private;
package Ada.Containers.Synchronized_Queue_Interfaces with Pure is

   --  Any queue of these elements, whether bounded or not, and in arrival or priority order.
   --  RM: A.18.27(4)
   --  Example:
   --     with Ada.Containers.Synchronized_Queue_Interfaces;
   --     with Ada.Containers.Unbounded_Synchronized_Queues; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Actual  : Job_Queues.Queue;
   --     Waiting : Jobs.Queue'Class renames Jobs.Queue'Class (Actual);
   --     Jobs.Enqueue (Waiting, 7);
   type Queue is synchronized interface;

   --  Adds New_Item to the queue.
   --  Blocks: while a bounded queue is full.
   --  Bounded error: to call it in a protected action.
   --  RM: A.18.27(10)
   --  Example:
   --     with Ada.Containers.Synchronized_Queue_Interfaces;
   --     with Ada.Containers.Unbounded_Synchronized_Queues; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Actual  : Job_Queues.Queue;
   --     Waiting : Jobs.Queue'Class renames Jobs.Queue'Class (Actual);
   --     Jobs.Enqueue (Waiting, 7);
   procedure Enqueue (Container : in out Queue; New_Item : Element_Type) is abstract
     with Synchronization => By_Entry, Nonblocking => False;

   --  Removes the element at the head of the queue.
   --  Blocks: while the queue is empty.
   --  Bounded error: to call it in a protected action.
   --  RM: A.18.27(12)
   --  Example:
   --     with Ada.Containers.Synchronized_Queue_Interfaces;
   --     with Ada.Containers.Unbounded_Synchronized_Queues; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Actual  : Job_Queues.Queue;
   --     Waiting : Jobs.Queue'Class renames Jobs.Queue'Class (Actual);
   --     Job : Integer;
   --     Jobs.Enqueue (Waiting, 7);
   --     Jobs.Dequeue (Waiting, Job);
   procedure Dequeue (Container : in out Queue; Element : out Element_Type) is abstract
     with Synchronization => By_Entry, Nonblocking => False;

   --  How many elements the queue holds now.
   --  RM: A.18.27(14)
   --  Example:
   --     with Ada.Containers.Synchronized_Queue_Interfaces;
   --     with Ada.Containers.Unbounded_Synchronized_Queues; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Actual  : Job_Queues.Queue;
   --     Waiting : Jobs.Queue'Class renames Jobs.Queue'Class (Actual);
   --     pragma Assert (Jobs.Current_Use (Waiting) = 0);
   function Current_Use (Container : Queue) return Count_Type is abstract;

   --  The most elements that the queue has ever held.
   --  RM: A.18.27(16)
   --  Example:
   --     with Ada.Containers.Synchronized_Queue_Interfaces;
   --     with Ada.Containers.Unbounded_Synchronized_Queues; use Ada.Containers;
   --     package Jobs is new Synchronized_Queue_Interfaces (Integer);
   --     package Job_Queues is new Unbounded_Synchronized_Queues (Jobs);
   --     Actual  : Job_Queues.Queue;
   --     Waiting : Jobs.Queue'Class renames Jobs.Queue'Class (Actual);
   --     Jobs.Enqueue (Waiting, 7);
   --     pragma Assert (Jobs.Peak_Use (Waiting) = 1);
   function Peak_Use (Container : Queue) return Count_Type is abstract;
end Ada.Containers.Synchronized_Queue_Interfaces;
