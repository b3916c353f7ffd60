--  EXPECT: livelock. An out parameter and a local copy change, but only within the iteration.
procedure Polling_Procedure is
   Bug : constant Boolean := True;
   protected Slot is
      procedure Fill;
      procedure Try (Got : out Boolean);
   private
      Full : Boolean := False;
   end Slot;
   protected body Slot is
      procedure Fill is
      begin
         Full := True;
      end Fill;
      procedure Try (Got : out Boolean) is
      begin
         Got := True;
         Got := Full;
         if Bug then
            Full := False;
         end if;
      end Try;
   end Slot;
   task type Poller;
   task body Poller is
      Got : Boolean := False;
   begin
      while not Got loop
         Slot.Try (Got);
      end loop;
   end Poller;
   Pollers : array (1 .. 2) of Poller;
begin
   Slot.Fill;
end Polling_Procedure;
