with Ada.Containers.Bounded_Priority_Queues;
with Ada.Containers.Synchronized_Queue_Interfaces;
with Ada.Containers.Unbounded_Priority_Queues;
with Ada.Text_IO; use Ada.Text_IO;
procedure Triage is
   type Patient is record
      Name    : Character;
      Urgency : Positive;
   end record;
   function Urgency_Of (Item : Patient) return Positive is (Item.Urgency);
   package Interfaces is new Ada.Containers.Synchronized_Queue_Interfaces (Patient);
   package Rooms is new Ada.Containers.Unbounded_Priority_Queues (Interfaces, Positive, Urgency_Of, ">");
   package Wards is new Ada.Containers.Bounded_Priority_Queues (Interfaces, Positive, Urgency_Of, "<", 5);
   Room  : Rooms.Queue;
   Ward  : Wards.Queue;
   Next  : Patient;
   Found : Boolean;
begin
   Room.Enqueue (('a', 2));
   Room.Enqueue (('b', 5));
   Room.Enqueue (('c', 1));
   Room.Enqueue (('d', 5));
   loop
      Room.Dequeue_Only_High_Priority (2, Next, Found);
      exit when not Found;
      Put (Next.Name);
      Ward.Enqueue (Next);
   end loop;
   Ward.Dequeue (Next);
   Put_Line (" " & Next.Name & Room.Current_Use'Image & Ward.Peak_Use'Image);
end Triage;
