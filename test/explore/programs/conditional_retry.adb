--  EXPECT: livelock. A conditional call never meets a conditional accept.
procedure Conditional_Retry is
   Bug : constant Boolean := True;
   task Server is
      entry Ask;
   end Server;
   task body Server is
   begin
      loop
         if Bug then
            select
               accept Ask;
               exit;
            else
               null;
            end select;
         else
            accept Ask;
            exit;
         end if;
      end loop;
   end Server;
begin
   loop
      select
         Server.Ask;
         exit;
      else
         delay 0.0;
      end select;
   end loop;
end Conditional_Retry;
