--  EXPECT: deadlock. An abort lands while the lock is held, and only finalization gives it back.
with Ada.Finalization;
procedure Aborted_Holder is
   Bug : constant Boolean := True;
   protected Mutex is
      entry Seize;
      procedure Release;
   private
      Held : Boolean := False;
   end Mutex;
   protected body Mutex is
      entry Seize when not Held is
      begin
         Held := True;
      end Seize;
      procedure Release is
      begin
         Held := False;
      end Release;
   end Mutex;
   type Guard is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Initialize (G : in out Guard);
   overriding procedure Finalize (G : in out Guard);
   overriding procedure Initialize (G : in out Guard) is
   begin
      Mutex.Seize;
   end Initialize;
   overriding procedure Finalize (G : in out Guard) is
   begin
      Mutex.Release;
   end Finalize;
   task Worker;
   task body Worker is
   begin
      if Bug then
         Mutex.Seize;
         Mutex.Release;
      else
         declare
            Holding : Guard;
         begin
            delay 0.0;
         end;
      end if;
   end Worker;
begin
   abort Worker;
   Mutex.Seize;
   Mutex.Release;
end Aborted_Holder;
