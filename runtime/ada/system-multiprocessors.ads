--  The processors on which tasks run. They are virtual, and there is one unless the program names more.
--  RM: D.16
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with System.Multiprocessors; use System.Multiprocessors;
--     Put_Line (CPU'Image (Number_Of_CPUs));
package System.Multiprocessors with Preelaborate is

   --  A value of the CPU aspect: a processor's number, or Not_A_Specific_CPU.
   --  RM: D.16(8)
   --  Example:
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     Choice : constant CPU_Range := 1;
   --     task Worker with CPU => Choice;
   --     task body Worker is begin null; end Worker;
   type CPU_Range is range 0 .. 2**16 - 1;

   --  Lets a task run on any processor.
   --  RM: D.16(14)
   --  Example:
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     task Worker with CPU => Not_A_Specific_CPU;
   --     task body Worker is begin null; end Worker;
   Not_A_Specific_CPU : constant CPU_Range := 0;

   --  The number of a processor. A task that asks for one above Number_Of_CPUs fails to activate.
   --  RM: D.16(14)
   --  Example:
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     task Worker with CPU => CPU'First;
   --     task body Worker is begin null; end Worker;
   subtype CPU is CPU_Range range 1 .. CPU_Range'Last;

   --  How many processors the program has: the highest that a CPU aspect names, or 1. It is at least 8 if a CPU
   --  aspect is not static, or if the program uses dispatching domains.
   --  RM: D.16(6)
   --  Example:
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     pragma Assert (Number_Of_CPUs >= 1);
   function Number_Of_CPUs return CPU
     with Import, Convention => Intrinsic, External_Name => "scheduling.number_of_cpus";
end System.Multiprocessors;
