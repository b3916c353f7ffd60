package body Ada.Real_Time.Timing_Events is
   subtype Handle is System.Runtime_Handle;

   procedure Set (Alarm : Handle; At_Time : Time; Handler : Timing_Event_Handler; Event : Timing_Event'Class)
     with Import, Convention => Intrinsic, External_Name => "timing_events.set";
   function Cancel (Alarm : Handle) return Boolean
     with Import, Convention => Intrinsic, External_Name => "timing_events.cancel";
   function Handler_Of (Alarm : Handle) return Timing_Event_Handler
     with Import, Convention => Intrinsic, External_Name => "timing_events.handler";
   function Due (Alarm : Handle; Otherwise : Time) return Time
     with Import, Convention => Intrinsic, External_Name => "timing_events.due";

   procedure Set_Handler (Event : in out Timing_Event; At_Time : Time; Handler : Timing_Event_Handler) is
   begin
      Set (Event.Handle, At_Time, Handler, Event);
   end Set_Handler;

   procedure Set_Handler (Event : in out Timing_Event; In_Time : Time_Span; Handler : Timing_Event_Handler) is
   begin
      Set (Event.Handle, Clock + In_Time, Handler, Event);
   end Set_Handler;

   function Current_Handler (Event : Timing_Event) return Timing_Event_Handler is (Handler_Of (Event.Handle));

   procedure Cancel_Handler (Event : in out Timing_Event; Cancelled : out Boolean) is
   begin
      Cancelled := Cancel (Event.Handle);
   end Cancel_Handler;

   function Time_Of_Event (Event : Timing_Event) return Time is (Due (Event.Handle, Time_First));

   overriding procedure Finalize (Event : in out Timing_Event) is
   begin
      Set (Event.Handle, Time_First, null, Event);
   end Finalize;
end Ada.Real_Time.Timing_Events;
