with Ada.Containers.Bounded_Synchronized_Queues;
with Ada.Containers.Synchronized_Queue_Interfaces;
with Ada.Containers.Unbounded_Synchronized_Queues;
with Ada.Text_IO; use Ada.Text_IO;
procedure Job_Queue is
   package Interfaces is new Ada.Containers.Synchronized_Queue_Interfaces (Natural);
   package Bounded is new Ada.Containers.Bounded_Synchronized_Queues (Interfaces, Default_Capacity => 2);
   package Unbounded is new Ada.Containers.Unbounded_Synchronized_Queues (Interfaces);
   Jobs    : Bounded.Queue;
   Results : Unbounded.Queue;
   Total   : Natural := 0;
   Result  : Natural;

   procedure Submit (To : in out Interfaces.Queue'Class; Job : Natural) is
   begin
      To.Enqueue (Job);
   end Submit;
begin
   declare
      task type Worker;
      task body Worker is
         Job : Natural;
      begin
         loop
            Jobs.Dequeue (Job);
            exit when Job = 0;
            Submit (Results, Job**2);
         end loop;
      end Worker;
      Pool : array (1 .. 3) of Worker;
   begin
      for Job in 1 .. 10 loop
         Submit (Jobs, Job);
      end loop;
      for Each in Pool'Range loop
         Jobs.Enqueue (0);
      end loop;
   end;
   Put_Line ("results" & Results.Current_Use'Image & Results.Peak_Use'Image);
   loop
      select
         Results.Dequeue (Result);
         Total := Total + Result;
      else
         exit;
      end select;
   end loop;
   Put_Line ("total" & Total'Image);
end Job_Queue;
