with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
with Ada.Text_IO;              use Ada.Text_IO;
with GNAT.Semaphores;          use GNAT.Semaphores;
procedure Relay_Race is
   Line          : Synchronous_Barrier (Release_Threshold => 3);
   Mutex         : Binary_Semaphore (Initially_Available => True, Ceiling => Default_Ceiling);
   Finished      : Counting_Semaphore (Initial_Value => 0, Ceiling => Default_Ceiling);
   Laps, Leaders : Natural := 0;

   task type Runner;
   task body Runner is
      Leads : Boolean;
   begin
      for Lap in 1 .. 4 loop
         Wait_For_Release (Line, Leads);
         Mutex.Seize;
         Laps := Laps + 1;
         Leaders := Leaders + Boolean'Pos (Leads);
         Mutex.Release;
      end loop;
      Finished.Release;
   end Runner;
   Team : array (1 .. 3) of Runner;
begin
   for Each in Team'Range loop
      Finished.Seize;
   end loop;
   Put_Line ("laps" & Laps'Image & ", leaders" & Leaders'Image);
end Relay_Race;
