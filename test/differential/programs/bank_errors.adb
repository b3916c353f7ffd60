with Ada.Assertions;
with Ada.Exceptions; use Ada.Exceptions;
with Ada.Text_IO;    use Ada.Text_IO;
procedure Bank_Errors is
   Overdrawn : exception;
   Balance   : Natural := 50;
   Saved     : Exception_Occurrence;

   procedure Withdraw (Amount : Positive) with Pre => Amount < 1_000 is
   begin
      if Amount > Balance then
         raise Overdrawn with "short by" & Integer'Image (Amount - Balance);
      end if;
      Balance := Balance - Amount;
   end Withdraw;
begin
   for Amount of String'("0@") loop
      begin
         Withdraw (Character'Pos (Amount));
      exception
         when Error : Overdrawn =>
            Save_Occurrence (Saved, Error);
            Put (Exception_Information (Error));
      end;
   end loop;
   begin
      Withdraw (5_000);
   exception
      when Ada.Assertions.Assertion_Error => Put_Line ("precondition");
   end;
   begin
      Ada.Assertions.Assert (Balance = 0, "money left");
   exception
      when Error : others => Put_Line (Exception_Name (Error) & ": " & Exception_Message (Error));
   end;
   begin
      Raise_Exception (Program_Error'Identity, "by identity");
   exception
      when Error : others => Put_Line (Exception_Name (Exception_Identity (Error)) & Exception_Message (Error));
   end;
   Reraise_Occurrence (Saved);
exception
   when Error : Overdrawn => Put_Line ("again: " & Exception_Message (Error));
end Bank_Errors;
