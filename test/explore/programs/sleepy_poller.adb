--  EXPECT: livelock. The flag is cleared before the poller looks.
procedure Sleepy_Poller is
   Bug  : constant Boolean := True;
   Flag : Boolean := False with Atomic;
   task Poller;
   task body Poller is
   begin
      while not Flag loop
         delay 0.01;
      end loop;
   end Poller;
begin
   delay 0.5;
   Flag := True;
   Flag := not Bug;
end Sleepy_Poller;
