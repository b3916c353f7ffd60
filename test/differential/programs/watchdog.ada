with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
package Alarms is
   Timer : Timing_Event;
   protected Bell is
      procedure Ring (Event : in out Timing_Event);
      entry Wait (Rings : out Natural);
   private
      Count : Natural := 0;
   end Bell;
end Alarms;

package body Alarms is
   protected body Bell is
      procedure Ring (Event : in out Timing_Event) is
      begin
         Count := Count + 1;
         if Count < 3 then
            Event.Set_Handler (Ada.Real_Time.Milliseconds (10), Ring'Access);
         end if;
      end Ring;

      entry Wait (Rings : out Natural) when Count = 3 is
      begin
         Rings := Count;
      end Wait;
   end Bell;
end Alarms;

with Ada.Real_Time;               use Ada.Real_Time;
with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
with Ada.Text_IO;                 use Ada.Text_IO;
with Alarms;                      use Alarms;
procedure Watchdog is
   Rings     : Natural;
   Cancelled : Boolean;
begin
   Timer.Set_Handler (Clock + Seconds (60), Bell.Ring'Access);
   Put_Line (Boolean'Image (Timer.Current_Handler = Bell.Ring'Access and Timer.Time_Of_Event > Clock));
   Timer.Cancel_Handler (Cancelled);
   Put_Line (Cancelled'Image & Boolean'Image (Timer.Time_Of_Event = Time_First));
   Timer.Set_Handler (Milliseconds (10), Bell.Ring'Access);
   Bell.Wait (Rings);
   Put_Line ("rang" & Rings'Image & " times");
end Watchdog;
