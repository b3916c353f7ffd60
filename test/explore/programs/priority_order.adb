--  EXPECT: exception. Under a dispatching policy the higher priority runs first.
pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
procedure Priority_Order is
   Bug   : constant Boolean := True;
   Ready : Boolean := False with Atomic;
   task Producer with Priority => (if Bug then 10 else 30);
   task Consumer with Priority => 20;
   task body Producer is
   begin
      delay 1.0;
      Ready := True;
   end Producer;
   task body Consumer is
   begin
      delay 1.0;
      pragma Assert (Ready);
   end Consumer;
begin
   null;
end Priority_Order;
