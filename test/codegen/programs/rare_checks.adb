with Ada.Exceptions; use Ada.Exceptions;
with Ada.Text_IO;    use Ada.Text_IO;

procedure Rare_Checks is
   package Tanks is
      type Tank is tagged null record;
      procedure Fill (T : Tank; Litres : Integer) with Pre'Class => Litres < 10;
   end Tanks;
   package body Tanks is
      procedure Fill (T : Tank; Litres : Integer) is null;
   end Tanks;

   type View (Target : access Integer) is limited null record;
   type View_Access is access View;
   Kept   : View_Access;
   Global : aliased Integer := 0;
   procedure Keep (Target : access Integer) is
   begin
      Kept := new View (Target);
   end Keep;

   procedure Overfill is
      Fill : constant access procedure (T : Tanks.Tank; Litres : Integer) := Tanks.Fill'Access;
   begin
      Fill ((null record), 11);
   end Overfill;

   procedure Keep_Local is
      Local : aliased Integer := 0;
   begin
      Keep (Global'Access);
      Put_Line ("kept");
      Keep (Local'Access);
   end Keep_Local;

   procedure Try (Step : access procedure) is
   begin
      Step.all;
   exception
      when Error : others =>
         Put_Line (Exception_Name (Error));
   end Try;

   type Row is array (1 .. 3) of Integer;
   Values : Row := (1, 2, 3);
begin
   Try (Overfill'Access);
   Try (Keep_Local'Access);
   Values := (@ with delta 1 => @ (3));
   Put_Line (Values (1)'Image);
end Rare_Checks;

--> ADA.ASSERTIONS.ASSERTION_ERROR
--> kept
--> PROGRAM_ERROR
-->  3
