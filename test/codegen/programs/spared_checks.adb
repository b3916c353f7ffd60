with Ada.Exceptions; use Ada.Exceptions;
with Ada.Text_IO;    use Ada.Text_IO;
procedure Spared_Checks is
   function Two_Less (N : Natural) return Natural is (if N < 1 then N else N - 2);
   function One_Less (N : Natural) return Natural is (if N /= 0 then N - 1 else N - 1);
   function Id (N : Integer) return Integer is (N);
   Marks : array (1 .. 10) of Boolean := (others => False);
   Count : Natural := 0;
begin
   for Test in Id (1) .. 6 loop
      begin
         case Test is
            when 1 => Count := Two_Less (Id (2)) + One_Less (Id (1));
            when 2 => Count := Two_Less (Id (1));
            when 3 => Count := One_Less (Id (0));
            when 4 => Marks (Id (2**16) * Id (2**16)) := True;
            when 5 => Marks (Id (3) * Test) := True;
            when others =>
               for Low in Id (-1) .. 0 loop
                  Count := Low mod 3 + Low - 2;
               end loop;
         end case;
         Put_Line ("passes");
      exception
         when Failure : Constraint_Error => Put_Line (Exception_Message (Failure));
      end;
   end loop;
end Spared_Checks;
--> passes
--> spared_checks.adb:4 range check failed
--> spared_checks.adb:5 range check failed
--> spared_checks.adb:16 overflow check failed
--> spared_checks.adb:17 index check failed
--> spared_checks.adb:20 range check failed
