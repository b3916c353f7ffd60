--- priorities outside their subtypes
with Ada.Dynamic_Priorities, System;
procedure Main is
   task High with Priority => 98; -- expect: priority-range Use the aspect Interrupt_Priority
   task body High is begin null; end High;
   task Low with Interrupt_Priority => 10;
   task body Low is begin null; end Low;
   task type Worker (P : Integer) with Priority => P;
   task body Worker is begin null; end Worker;
   Fine : Worker (System.Priority'Last);
   Over : Worker (120); -- expect: priority-range 0 .. 97, but is 120
   protected Top with Priority => 98 is end Top;
   protected body Top is end Top;
   protected Under with Interrupt_Priority => 10 is end Under; -- expect: priority-range System.Interrupt_Priority
   protected body Under is end Under;
begin
   Ada.Dynamic_Priorities.Set_Priority (-1); -- expect: priority-range
end Main;
--- priorities and ceilings from discriminants
procedure Main is
   protected type Lock (Ceiling : Integer) with Priority => Ceiling is procedure Hold; end Lock;
   protected body Lock is procedure Hold is null; end Lock;
   Low : Lock (5);
   High : Lock (20);
   task type Worker (P : Integer) with Priority => P;
   task body Worker is
   begin
      High.Hold;
      Low.Hold; -- expect: ceiling-violation task B runs at priority 10, above the ceiling 5 of Low
   end Worker;
   A : Worker (5);
   B : Worker (10);
begin null; end Main;
--- tasks inherit the priority of the main program
pragma Locking_Policy (Ceiling_Locking);
procedure Main with Priority => 4 is
   protected Lock with Priority => 5 is procedure Hold; end Lock;
   protected body Lock is procedure Hold is null; end Lock;
   task Modest;
   task body Modest is begin Lock.Hold; end Modest;
   task Urgent with Priority => 9;
   task body Urgent is
      task Child;
      task body Child is begin Lock.Hold; end Child; -- expect: ceiling-violation the default priority 9
   begin null; end Urgent;
begin
   Lock.Hold;
end Main;
--- a default priority counts only under ceiling locking
procedure Main is
   protected Lock with Priority => 5 is procedure Hold; end Lock;
   protected body Lock is procedure Hold is null; end Lock;
   task Plain;
   task body Plain is begin Lock.Hold; end Plain;
begin null; end Main;
--- a timing handler with the default ceiling
pragma Locking_Policy (Ceiling_Locking);
package Alarms is procedure Arm; end Alarms;
with Ada.Real_Time.Timing_Events, System; use Ada.Real_Time, Ada.Real_Time.Timing_Events;
package body Alarms is
   protected Low is procedure Ring (E : in out Timing_Event); end Low;
   protected body Low is procedure Ring (E : in out Timing_Event) is null; end Low;
   protected Top with Interrupt_Priority => System.Interrupt_Priority'Last is
      procedure Ring (E : in out Timing_Event);
   end Top;
   protected body Top is procedure Ring (E : in out Timing_Event) is null; end Top;
   Event : Timing_Event;
   procedure Arm is
   begin
      Event.Set_Handler (Clock, Top.Ring'Access);
      Event.Set_Handler (Clock, Low.Ring'Access); -- expect: ceiling-violation Low has 97
   end Arm;
end Alarms;
