with Ada.Text_IO; use Ada.Text_IO;
procedure Tasking is
   package Services is
      type Service is synchronized interface;
      procedure Ask (Server : in out Service; Answer : out Integer) is abstract;
   end Services;
   type Level is (Low, High);
   protected Gate is
      entry Pass (Level) (Ticket : in out Integer);
      entry Never;
   private
      entry Stamp (Ticket : in out Integer);
   end Gate;
   protected body Gate is
      entry Pass (for L in Level) (Ticket : in out Integer) when L = High is
      begin
         Ticket := Ticket + 1;
         requeue Stamp;
      end Pass;
      entry Stamp (Ticket : in out Integer) when True is
      begin
         Ticket := Ticket * 10;
      end Stamp;
      entry Never when False is
      begin
         null;
      end Never;
   end Gate;
   task type Oracle (Knows : Integer) is new Services.Service with
      entry Ask (Answer : out Integer);
   end Oracle;
   task body Oracle is
   begin
      loop
         select
            accept Ask (Answer : out Integer) do
               Answer := Knows;
            end Ask;
         or
            terminate;
         end select;
      end loop;
   end Oracle;
   function Make return Oracle is
   begin
      return Result : Oracle (4);
   end Make;
   Made   : Oracle := Make;
   Server : Services.Service'Class renames Services.Service'Class (Made);
   Ticket : Integer := 0;
begin
   select
      Server.Ask (Ticket);
   or
      delay 5.0;
   end select;
   Gate.Pass (High) (Ticket);
   select
      Gate.Pass (Low) (Ticket);
   else
      Put_Line ("closed" & Ticket'Image);
   end select;
   select
      delay 0.01;
      Put_Line ("gave up");
   then abort
      Gate.Never;
   end select;
end Tasking;

--> closed 50
--> gave up
