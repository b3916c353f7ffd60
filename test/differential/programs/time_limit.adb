with Ada.Exceptions;
with Ada.Numerics.Long_Elementary_Functions; use Ada.Numerics.Long_Elementary_Functions;
with Ada.Real_Time;                          use Ada.Real_Time;
with Ada.Text_IO;                            use Ada.Text_IO;
procedure Time_Limit is
   Estimate : Long_Float := 1.0 with Volatile;
   Stop     : Boolean := False;
   pragma Atomic (Stop);

   task Spinner;
   task body Spinner is
   begin
      while not Stop loop
         null;
      end loop;
      Put_Line ("spinner stops");
   end Spinner;

   task Faulty is
      entry Divide (By : Integer);
   end Faulty;
   task body Faulty is
   begin
      accept Divide (By : Integer) do
         Put_Line (Integer'Image (10 / By));
      end Divide;
   exception
      when Constraint_Error => null;
   end Faulty;
begin
   select
      delay until Clock + Milliseconds (50);
      Put_Line ("out of time at" & Integer (Estimate * 1_000.0)'Image);
   then abort
      loop
         Estimate := Cos (Estimate);
         delay 0.000_5;
      end loop;
   end select;
   for Attempt in 1 .. 2 loop
      begin
         Faulty.Divide (0);
      exception
         when E : others => Put_Line (Ada.Exceptions.Exception_Name (E));
      end;
   end loop;
   Stop := True;
end Time_Limit;
