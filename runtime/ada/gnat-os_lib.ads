--  GNAT's interface to the operating system. Only the calls that end the program can be run.
package GNAT.OS_Lib with Preelaborate is
   pragma Incomplete_Unit;

   --  Ends the whole program at once. No task is waited for, and nothing is finalized.
   --  Example:
   --     with GNAT.OS_Lib;
   --     task Forever;
   --     task body Forever is
   --     begin
   --        loop
   --           delay 1.0;
   --        end loop;
   --     end Forever;
   --     delay 5.0;
   --     GNAT.OS_Lib.OS_Exit (0);
   procedure OS_Exit (Status : Integer)
     with Import, Convention => Intrinsic, External_Name => "environment.exit";
end GNAT.OS_Lib;
