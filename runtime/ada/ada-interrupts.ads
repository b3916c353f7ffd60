with System.Multiprocessors;

--  Attaches protected procedures to interrupts. No real signal reaches a run: Ada.Interrupts.Simulation and
--  the debugger fire them.
--  RM: C.3.2
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Interrupts; use Ada.Interrupts;
--     with Ada.Interrupts.Simulation;
--     with Ada.Interrupts.Names;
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
--     Simulation.Generate (Names.SIGUSR1);
package Ada.Interrupts is

   --  The number of an interrupt. Ada.Interrupts.Names has the usual ones.
   --  RM: C.3.2(13)
   --  Example:
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     Keyboard : constant Interrupt_Id := 2;
   --     pragma Assert (not Is_Attached (Keyboard));
   type Interrupt_Id is new Integer range 0 .. 63;

   --  A protected procedure that handles an interrupt. An exception from it is lost. 'Access needs a
   --  protected object at library level.
   --  Bounded error: to block or to call Current_Task in the handler.
   --  RM: C.3.2(4)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     with Ada.Interrupts.Names;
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
   type Parameterless_Handler is access protected procedure;

   --  Whether the interrupt is closed to user handlers. Here only 0 is.
   --  RM: C.3.2(14)
   --  Example:
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     pragma Assert (not Is_Reserved (10));
   function Is_Reserved (Interrupt : Interrupt_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "interrupts.is_reserved";

   --  Whether the interrupt has a handler.
   --  Raises: Program_Error if the interrupt is reserved.
   --  RM: C.3.2(15)
   --  Example:
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     pragma Assert (not Is_Attached (10));
   function Is_Attached (Interrupt : Interrupt_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "interrupts.is_attached";

   --  The handler of the interrupt, or null.
   --  Raises: Program_Error if the interrupt is reserved.
   --  RM: C.3.2(16)
   --  Example:
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     pragma Assert (Current_Handler (10) = null);
   function Current_Handler (Interrupt : Interrupt_Id) return Parameterless_Handler
     with Import, Convention => Intrinsic, External_Name => "interrupts.handler";

   --  Makes New_Handler the handler, in place of any other. Null detaches it.
   --  Raises: Program_Error if the interrupt is reserved.
   --  RM: C.3.2(17)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     with Ada.Interrupts.Names;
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
   procedure Attach_Handler (New_Handler : Parameterless_Handler; Interrupt : Interrupt_Id)
     with Import, Convention => Intrinsic, External_Name => "interrupts.exchange";

   --  Attaches New_Handler, and gives back the one it replaces so that it can be restored.
   --  Raises: Program_Error if the interrupt is reserved.
   --  RM: C.3.2(18)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     with Ada.Interrupts.Names;
   --     protected Button is
   --        procedure Pressed;
   --     end Button;
   --     protected body Button is
   --        procedure Pressed is
   --        begin
   --           Put_Line ("pressed");
   --        end Pressed;
   --     end Button;
   --     Old : Parameterless_Handler;
   --     Exchange_Handler (Old, Button.Pressed'Unrestricted_Access, Names.SIGUSR1);
   --     Attach_Handler (Old, Names.SIGUSR1);
   procedure Exchange_Handler
     (Old_Handler : out Parameterless_Handler; New_Handler : Parameterless_Handler; Interrupt : Interrupt_Id);

   --  Leaves the interrupt with no handler.
   --  Raises: Program_Error if the interrupt is reserved.
   --  RM: C.3.2(19)
   --  Example:
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     Detach_Handler (10);
   --     pragma Assert (not Is_Attached (10));
   procedure Detach_Handler (Interrupt : Interrupt_Id);

   --  The address that an Ada 83 address clause would use to tie a task entry to the interrupt.
   --  Raises: Program_Error if the interrupt is reserved.
   --  RM: C.3.2(22)
   --  Example:
   --     with System;
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     Vector : constant System.Address := Reference (10);
   function Reference (Interrupt : Interrupt_Id) return System.Address
     with Import, Convention => Intrinsic, External_Name => "interrupts.reference";

   --  The processor on which the handler runs: here, any.
   --  RM: C.3.2(22.1)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Interrupts; use Ada.Interrupts;
   --     Put_Line (Get_CPU (10)'Image);
   function Get_CPU (Interrupt : Interrupt_Id) return System.Multiprocessors.CPU_Range is
     (System.Multiprocessors.Not_A_Specific_CPU);
end Ada.Interrupts;
