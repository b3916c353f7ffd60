--  Asks GNAT to print exceptions as they are raised. Here the calls do nothing: every exception that ends a task is
--  reported anyway.
package GNAT.Exception_Traces is
   pragma Incomplete_Unit;

   type Trace_Kind is (Every_Raise, Unhandled_Raise, Unhandled_Raise_In_Main);

   procedure Trace_On (Kind : Trace_Kind) is null;
   procedure Trace_Off is null;
end GNAT.Exception_Traces;
