--  A server task with a selective accept. A guard closes Withdraw while the till is empty, a timed call gives up
--  after waiting, and the terminate alternative ends the server once nobody is left to call it.
with Ada.Text_IO; use Ada.Text_IO;

procedure Rendezvous is
   task Till is
      entry Pay_In (Amount : Positive);
      entry Withdraw (Amount : out Positive);
   end Till;

   task body Till is
      Cash : Natural := 0;
   begin
      loop
         select
            accept Pay_In (Amount : Positive) do
               Cash := Cash + Amount;
            end Pay_In;
         or
            when Cash > 0 =>
               accept Withdraw (Amount : out Positive) do
                  Amount := Cash;
               end Withdraw;
               Cash := 0;
         or
            terminate;
         end select;
      end loop;
   end Till;

   procedure Try_To_Withdraw is
      Amount : Positive;
   begin
      select
         Till.Withdraw (Amount);
         Put_Line ("withdrew" & Amount'Image);
      or
         delay 0.5;
         Put_Line ("gave up after half a second");
      end select;
   end Try_To_Withdraw;
begin
   Try_To_Withdraw;
   Till.Pay_In (15);
   Till.Pay_In (27);
   Try_To_Withdraw;
end Rendezvous;
