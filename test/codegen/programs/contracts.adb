with Ada.Assertions;
with Ada.Text_IO; use Ada.Text_IO;
procedure Contracts is
   package Accounts is
      type Account is private with Type_Invariant => Balance (Account) >= 0;
      function Balance (Item : Account) return Integer;
      procedure Withdraw (Item : in out Account; Amount : Integer)
        with Pre => Amount > 0, Post => Balance (Item) = Balance (Item)'Old - Amount;
   private
      type Account is record
         Held : Integer := 10;
      end record;
      function Balance (Item : Account) return Integer is (Item.Held);
   end Accounts;
   package body Accounts is
      procedure Withdraw (Item : in out Account; Amount : Integer) is
      begin
         Item.Held := Item.Held - (if Amount = 3 then 1 else Amount);
      end Withdraw;
   end Accounts;
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
   subtype Corner is Integer with Static_Predicate => Corner in -1 | 2 .. 3 | 50;
begin
   for Amount in Corner loop
      declare
         Mine  : Accounts.Account;
         Pairs : Even;
      begin
         Accounts.Withdraw (Mine, Amount);
         Put_Line ("took" & Amount'Image);
         Pairs := Amount + 1;
      exception
         when Ada.Assertions.Assertion_Error =>
            Put_Line ("refused " & Amount'Image);
      end;
   end loop;
end Contracts;

--> refused -1
--> took 2
--> refused  2
--> refused  3
--> refused  50
