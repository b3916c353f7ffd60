--  EXPECT: exception. The server can complete between the test and the call.
procedure Check_Then_Call is
   Bug : constant Boolean := True;
   task Server is
      entry Ask;
   end Server;
   task body Server is
   begin
      if Bug then
         select
            accept Ask;
         else
            null;
         end select;
      else
         accept Ask;
      end if;
   end Server;
begin
   if Server'Callable then
      Server.Ask;
   end if;
end Check_Then_Call;
