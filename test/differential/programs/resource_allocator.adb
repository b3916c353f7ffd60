with Ada.Text_IO; use Ada.Text_IO;
procedure Resource_Allocator is
   type Urgency is (High, Low);
   protected Pool is
      entry Request (Urgency) (Amount : Positive);
      procedure Give_Back (Amount : Positive);
   private
      entry Retry (Amount : Positive);
      Free     : Natural := 5;
      To_Retry : Natural := 0;
   end Pool;

   protected body Pool is
      entry Request (for Level in Urgency) (Amount : Positive)
        when Free > 0 and (Level = High or else Request (High)'Count = 0) is
      begin
         if Amount > Free then
            requeue Retry with abort;
         end if;
         Free := Free - Amount;
      end Request;

      entry Retry (Amount : Positive) when To_Retry > 0 is
      begin
         To_Retry := To_Retry - 1;
         requeue Request (High) with abort;
      end Retry;

      procedure Give_Back (Amount : Positive) is
      begin
         Free := Free + Amount;
         To_Retry := Retry'Count;
      end Give_Back;
   end Pool;

   task type Client (Id, Amount : Positive; Level : Urgency; Patience : Positive);
   task body Client is
   begin
      delay 0.04 * Id;
      select
         Pool.Request (Level) (Amount);
         Put_Line ("client" & Id'Image & " got" & Amount'Image);
         delay 0.2;
         Pool.Give_Back (Amount);
      or
         delay Patience * 0.02;
         Put_Line ("client" & Id'Image & " gave up");
      end select;
   end Client;
   type Client_Access is access all Client;
   Clients : constant array (1 .. 4) of Client_Access :=
     (new Client (1, 3, Low, 50), new Client (2, 4, Low, 50), new Client (3, 5, High, 1), new Client (4, 1, Low, 50));
begin
   null;
end Resource_Allocator;
