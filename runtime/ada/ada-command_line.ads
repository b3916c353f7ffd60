--  The program's arguments, which follow `--` on the command line, and its exit status.
--  RM: A.15
package Ada.Command_Line with Preelaborate is
   function Argument_Count return Natural
     with Import, Convention => Intrinsic, External_Name => "environment.argument_count";

   --  The argument with the given number, from 1.
   --  Raises: Constraint_Error if there are not that many.
   function Argument (Number : Positive) return String
     with Import, Convention => Intrinsic, External_Name => "environment.argument";

   function Command_Name return String is ("main");

   type Exit_Status is new Integer;
   Success : constant Exit_Status := 0;
   Failure : constant Exit_Status := 1;

   procedure Set_Exit_Status (Code : Exit_Status)
     with Import, Convention => Intrinsic, External_Name => "environment.set_exit_status";
end Ada.Command_Line;
