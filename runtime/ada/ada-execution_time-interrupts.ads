with Ada.Interrupts;

--  The processor time of each interrupt's handler, which this run-time does not count.
--  RM: D.14.3
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Execution_Time.Interrupts; use Ada.Execution_Time.Interrupts;
--     if Supported (10) then
--        Put_Line ("interrupt 10 has a clock");
--     end if;
package Ada.Execution_Time.Interrupts is

   --  The time spent handling Interrupt.
   --  Raises: Program_Error, because Separate_Interrupt_Clocks_Supported is False.
   --  RM: D.14.3(6)
   --  Example:
   --     with Ada.Execution_Time.Interrupts; use Ada.Execution_Time.Interrupts;
   --     if Supported (10) then
   --        pragma Assert (Ada.Execution_Time."<" (Clock (10), Ada.Execution_Time.CPU_Time_Last));
   --     end if;
   function Clock (Interrupt : Ada.Interrupts.Interrupt_Id) return CPU_Time is
     (raise Program_Error with "interrupt clocks are not supported");

   --  Whether Interrupt has a clock of its own. Here none has.
   --  RM: D.14.3(6)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Execution_Time.Interrupts; use Ada.Execution_Time.Interrupts;
   --     if Supported (10) then
   --        Put_Line ("interrupt 10 has a clock");
   --     end if;
   function Supported (Interrupt : Ada.Interrupts.Interrupt_Id) return Boolean is (False);
end Ada.Execution_Time.Interrupts;
