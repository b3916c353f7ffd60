--  EXPECT: exception. A timeout and a delay expire together, in either order.
procedure Tied_Timeout is
   Bug : constant Boolean := True;
   task Server is
      entry Ask;
   end Server;
   task body Server is
   begin
      delay 1.0;
      select
         accept Ask;
      or
         terminate;
      end select;
   end Server;
begin
   select
      Server.Ask;
   or
      delay (if Bug then 1.0 else 1.5);
      raise Program_Error with "timed out";
   end select;
end Tied_Timeout;
