--  Plays the part of the hardware. This package is our own: no compiler has it.
--  RM: C.3
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Interrupts.Simulation; use Ada.Interrupts.Simulation;
--     with Ada.Interrupts.Names; use Ada.Interrupts;
--     protected Button is
--        procedure Pressed;
--     end Button;
--     protected body Button is
--        procedure Pressed is
--        begin
--           Put_Line ("pressed");
--        end Pressed;
--     end Button;
--     Attach_Handler (Button.Pressed'Unrestricted_Access, Names.SIGUSR1);
--     Generate (Names.SIGUSR1);
package Ada.Interrupts.Simulation is

   --  Fires the interrupt. Its handler, if it has one, runs as a protected action above the priority of every
   --  task.
   --  Raises: Program_Error if the interrupt is reserved.
   --  RM: C.3(2)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Interrupts.Simulation; use Ada.Interrupts.Simulation;
   --     with Ada.Interrupts.Names; use Ada.Interrupts;
   --     protected Button is
   --        procedure Pressed;
   --     end Button;
   --     protected body Button is
   --        procedure Pressed is
   --        begin
   --           Put_Line ("pressed");
   --        end Pressed;
   --     end Button;
   --     Attach_Handler (Button.Pressed'Unrestricted_Access, Names.SIGUSR1);
   --     Generate (Names.SIGUSR1);
   procedure Generate (Interrupt : Interrupt_Id)
     with Import, Convention => Intrinsic, External_Name => "interrupts.generate";
end Ada.Interrupts.Simulation;
