--  The program's arguments, of which a run has none, and its exit status.
--  RM: A.15
package Ada.Command_Line with Preelaborate is
   function Argument_Count return Natural is (0);

   --  The argument at that place.
   --  Raises: Constraint_Error if Number is above Argument_Count.
   function Argument (Number : Positive) return String is (raise Constraint_Error with "the program has no arguments");
   function Command_Name return String is ("main");

   type Exit_Status is new Integer;
   Success : constant Exit_Status := 0;
   Failure : constant Exit_Status := 1;

   procedure Set_Exit_Status (Code : Exit_Status)
     with Import, Convention => Intrinsic, External_Name => "environment.set_exit_status";
end Ada.Command_Line;
