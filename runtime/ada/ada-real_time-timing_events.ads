private with Ada.Finalization;
private with System;

--  Calls a protected procedure at a given time, with no task of its own.
--  RM: D.15
--  Example:
--     with Ada.Text_IO; use Ada.Text_IO;
--     with Ada.Real_Time; use Ada.Real_Time;
--     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
--     protected Alarm is
--        procedure Ring (Event : in out Timing_Event);
--     end Alarm;
--     protected body Alarm is
--        procedure Ring (Event : in out Timing_Event) is
--        begin
--           Put_Line ("ring");
--        end Ring;
--     end Alarm;
--     Event : Timing_Event;
--     Set_Handler (Event, Milliseconds (5), Alarm.Ring'Unrestricted_Access);
--     delay 0.1;
package Ada.Real_Time.Timing_Events is

   --  An alarm that is either set, with a time and a handler, or cleared. It starts cleared, and is cleared
   --  when it ceases to exist.
   --  RM: D.15(8)
   --  Example:
   --     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
   --     Event : Timing_Event;
   --     pragma Assert (Current_Handler (Event) = null);
   type Timing_Event is tagged limited private;

   --  What runs when the event's time comes. The event is cleared first, so the handler may set it again. An
   --  exception from the handler is lost. 'Access needs a protected object at library level.
   --  Bounded error: to block in the handler.
   --  RM: D.15(10)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
   --     protected Alarm is
   --        procedure Ring (Event : in out Timing_Event);
   --     end Alarm;
   --     protected body Alarm is
   --        procedure Ring (Event : in out Timing_Event) is
   --        begin
   --           Put_Line ("ring");
   --        end Ring;
   --     end Alarm;
   --     Event : Timing_Event;
   --     Set_Handler (Event, Milliseconds (5), Alarm.Ring'Unrestricted_Access);
   --     delay 0.1;
   type Timing_Event_Handler is access protected procedure (Event : in out Timing_Event);

   --  Sets Event to call Handler at At_Time, or at once if that has passed, in place of any earlier setting.
   --  A null Handler clears the event.
   --  RM: D.15(11)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
   --     protected Alarm is
   --        procedure Ring (Event : in out Timing_Event);
   --     end Alarm;
   --     protected body Alarm is
   --        procedure Ring (Event : in out Timing_Event) is
   --        begin
   --           Put_Line ("ring");
   --        end Ring;
   --     end Alarm;
   --     Event : Timing_Event;
   --     Set_Handler (Event, Clock + Milliseconds (5), Alarm.Ring'Unrestricted_Access);
   --     delay 0.1;
   procedure Set_Handler (Event : in out Timing_Event; At_Time : Time; Handler : Timing_Event_Handler);

   --  Sets Event to call Handler when In_Time has passed, in place of any earlier setting. A null Handler
   --  clears the event.
   --  RM: D.15(11)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
   --     protected Alarm is
   --        procedure Ring (Event : in out Timing_Event);
   --     end Alarm;
   --     protected body Alarm is
   --        procedure Ring (Event : in out Timing_Event) is
   --        begin
   --           Put_Line ("ring");
   --        end Ring;
   --     end Alarm;
   --     Event : Timing_Event;
   --     Set_Handler (Event, Milliseconds (5), Alarm.Ring'Unrestricted_Access);
   --     delay 0.1;
   procedure Set_Handler (Event : in out Timing_Event; In_Time : Time_Span; Handler : Timing_Event_Handler);

   --  The handler of Event, or null if it is not set.
   --  RM: D.15(16)
   --  Example:
   --     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
   --     Event : Timing_Event;
   --     pragma Assert (Current_Handler (Event) = null);
   function Current_Handler (Event : Timing_Event) return Timing_Event_Handler;

   --  Clears Event. Cancelled says whether it was still set.
   --  RM: D.15(17)
   --  Example:
   --     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
   --     Event   : Timing_Event;
   --     Was_Set : Boolean;
   --     Cancel_Handler (Event, Was_Set);
   --     pragma Assert (not Was_Set);
   procedure Cancel_Handler (Event : in out Timing_Event; Cancelled : out Boolean);

   --  When Event is due, or Time_First if it is not set.
   --  RM: D.15(18)
   --  Example:
   --     with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Event : Timing_Event;
   --     pragma Assert (Time_Of_Event (Event) = Time_First);
   function Time_Of_Event (Event : Timing_Event) return Time;
private
   function Create return System.Runtime_Handle
     with Import, Convention => Intrinsic, External_Name => "timing_events.create";

   type Timing_Event is new Ada.Finalization.Limited_Controlled with record
      Handle : System.Runtime_Handle := Create;
   end record;

   overriding procedure Finalize (Event : in out Timing_Event);
end Ada.Real_Time.Timing_Events;
