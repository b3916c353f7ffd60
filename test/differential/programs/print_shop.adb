--  A printer task that never ends takes jobs from a buffer, and the main program leaves through OS_Exit.
with Ada.Text_IO; use Ada.Text_IO;
with GNAT.Bounded_Buffers;
with GNAT.OS_Lib;
with GNAT.Task_Lock;

procedure Print_Shop is
   package Jobs is new GNAT.Bounded_Buffers (Positive);
   Waiting, Printed : Jobs.Bounded_Buffer (Capacity => 3, Ceiling => Jobs.Default_Ceiling);
   Pages : Natural := 0;

   task Printer;
   task body Printer is
      Job : Positive;
   begin
      loop
         Waiting.Remove (Job);
         GNAT.Task_Lock.Lock;
         GNAT.Task_Lock.Lock;
         Pages := Pages + Job;
         GNAT.Task_Lock.Unlock;
         GNAT.Task_Lock.Unlock;
         Printed.Insert (Job);
      end loop;
   end Printer;

   Job : Positive;
begin
   for Round in 1 .. 2 loop
      for Size in 1 .. 5 loop
         Waiting.Insert (Round * Size);
      end loop;
      for Size in 1 .. 5 loop
         Printed.Remove (Job);
         Put (Job'Image);
      end loop;
   end loop;
   New_Line;
   GNAT.Task_Lock.Lock;
   Put_Line ("pages:" & Pages'Image & ", left:" & Waiting.Extent'Image & " " & Printed.Empty'Image);
   GNAT.Task_Lock.Unlock;
   GNAT.OS_Lib.OS_Exit (0);
end Print_Shop;
