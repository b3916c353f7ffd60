with Ada.Exceptions; use Ada.Exceptions;
with Ada.Text_IO;    use Ada.Text_IO;
procedure Checks is
   type Shape (Round : Boolean := False) is record
      case Round is
         when True  => Radius : Integer;
         when False => Side : Integer;
      end case;
   end record;
   type Pointer is access Integer;
   function Id (X : Integer) return Integer is (X);
   function Falls_Off (X : Integer) return Integer is
   begin
      if X > 0 then
         return X;
      end if;
   end Falls_Off;
   Count  : Natural := 0;
   Text   : String (1 .. 3) := "abc";
   Square : Shape (False);
   Any    : Shape := (True, 1);
   Link   : Pointer;
begin
   for Check in 1 .. 9 loop
      begin
         case Check is
            when 1 => Count := Id (-1);
            when 2 => Count := Id (Integer'Last) + 1;
            when 3 => Count := 1 / Id (0);
            when 4 => Text (Id (4)) := 'd';
            when 5 => Text := Text (1 .. Id (2));
            when 6 => Count := Any.Side;
            when 7 => Square := Any;
            when 8 => Link.all := 1;
            when 9 => Count := Falls_Off (0);
         end case;
      exception
         when Error : others =>
            Put_Line (Exception_Name (Error) & ": " & Exception_Message (Error));
      end;
   end loop;
end Checks;

--> CONSTRAINT_ERROR: checks.adb:27 range check failed
--> CONSTRAINT_ERROR: checks.adb:28 overflow check failed
--> CONSTRAINT_ERROR: checks.adb:29 divide by zero
--> CONSTRAINT_ERROR: checks.adb:30 index check failed
--> CONSTRAINT_ERROR: checks.adb:31 length check failed
--> CONSTRAINT_ERROR: checks.adb:32 discriminant check failed
--> CONSTRAINT_ERROR: checks.adb:33 discriminant check failed
--> CONSTRAINT_ERROR: checks.adb:34 access check failed
--> PROGRAM_ERROR: checks.adb:14 missing return
