with Ada.Real_Time; use Ada.Real_Time;
with Ada.Task_Identification;

--  How much processor time each task has used. Waiting uses none. The time is virtual, and grows as the task
--  computes.
--  RM: D.14
--  Example:
--     with Ada.Real_Time; use Ada.Real_Time;
--     with Ada.Execution_Time; use Ada.Execution_Time;
--     Start : constant CPU_Time := Clock;
--     delay 0.1;
--     pragma Assert (Clock - Start < Milliseconds (100));
package Ada.Execution_Time is

   --  The processor time that a task has used since it was created.
   --  RM: D.14(12)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Start : constant CPU_Time := Clock;
   --     delay 0.1;
   --     pragma Assert (Clock - Start < Milliseconds (100));
   type CPU_Time is private;

   --  The least CPU_Time.
   --  RM: D.14(14)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (CPU_Time_First <= Clock);
   CPU_Time_First : constant CPU_Time;

   --  The greatest CPU_Time.
   --  RM: D.14(14)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (Clock < CPU_Time_Last);
   CPU_Time_Last : constant CPU_Time;

   --  The smallest step of CPU_Time, in seconds.
   --  RM: D.14(15)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (CPU_Time_Unit = 1.0E-9);
   CPU_Time_Unit : constant := 1.0E-9;

   --  How finely Clock counts.
   --  RM: D.14(15)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (CPU_Tick <= Milliseconds (1));
   CPU_Tick : constant Time_Span;

   --  The processor time that T has used so far.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.14(17)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Start : constant CPU_Time := Clock;
   --     delay 0.1;
   --     pragma Assert (Clock - Start < Milliseconds (100));
   function Clock (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return CPU_Time
     with Import, Convention => Intrinsic, External_Name => "real_time.execution_clock";

   --  The time that is Right after Left.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Start : constant CPU_Time := Clock;
   --     pragma Assert (Start + Milliseconds (5) > Start);
   function "+" (Left : CPU_Time; Right : Time_Span) return CPU_Time
     with Import, Convention => Intrinsic, External_Name => "real_time.add";

   --  The time that is Left after Right.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Start : constant CPU_Time := Clock;
   --     pragma Assert (Milliseconds (5) + Start > Start);
   function "+" (Left : Time_Span; Right : CPU_Time) return CPU_Time
     with Import, Convention => Intrinsic, External_Name => "real_time.add";

   --  The time that is Right before Left.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Start : constant CPU_Time := Clock;
   --     pragma Assert (Start - Milliseconds (5) < Start);
   function "-" (Left : CPU_Time; Right : Time_Span) return CPU_Time
     with Import, Convention => Intrinsic, External_Name => "real_time.subtract";

   --  How much time passes from Right to Left.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Start : constant CPU_Time := Clock;
   --     delay 0.01;
   --     Put_Line (Duration'Image (To_Duration (Clock - Start)));
   function "-" (Left : CPU_Time; Right : CPU_Time) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.subtract";

   --  Whether Left is less than Right.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (Clock < CPU_Time_Last);
   function "<" (Left, Right : CPU_Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less";

   --  Whether Left is not more than Right.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (Clock <= CPU_Time_Last);
   function "<=" (Left, Right : CPU_Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less_or_equal";

   --  Whether Left is more than Right.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (CPU_Time_Last > Clock);
   function ">" (Left, Right : CPU_Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater";

   --  Whether Left is not less than Right.
   --  RM: D.14(16)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (CPU_Time_Last >= Clock);
   function ">=" (Left, Right : CPU_Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater_or_equal";

   --  Takes T apart into whole seconds and a rest that is under one second.
   --  RM: D.14(18)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Whole : Seconds_Count;
   --     Rest  : Time_Span;
   --     Split (CPU_Time'(Time_Of (2, Milliseconds (500))), Whole, Rest);
   --     pragma Assert (Whole = 2);
   procedure Split (T : CPU_Time; SC : out Seconds_Count; TS : out Time_Span);

   --  SC seconds and TS of processor time.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.14(18)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     pragma Assert (Clock < Time_Of (60));
   function Time_Of (SC : Seconds_Count; TS : Time_Span := Time_Span_Zero) return CPU_Time
     with Import, Convention => Intrinsic, External_Name => "real_time.time_of";

   --  Whether the time spent in interrupt handlers is counted apart. Here it is not.
   --  RM: D.14(9.1)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Put_Line (Boolean'Image (Interrupt_Clocks_Supported));
   Interrupt_Clocks_Supported : constant Boolean := False;

   --  Whether each interrupt has a clock of its own. Here none has.
   --  RM: D.14(9.2)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     Put_Line (Boolean'Image (Separate_Interrupt_Clocks_Supported));
   Separate_Interrupt_Clocks_Supported : constant Boolean := False;

   --  The time spent in all interrupt handlers.
   --  Raises: Program_Error, because Interrupt_Clocks_Supported is False.
   --  RM: D.14(18.1)
   --  Example:
   --     with Ada.Execution_Time; use Ada.Execution_Time;
   --     if Interrupt_Clocks_Supported then
   --        pragma Assert (Clock_For_Interrupts < CPU_Time_Last);
   --     end if;
   function Clock_For_Interrupts return CPU_Time is (raise Program_Error with "interrupt clocks are not supported");
private
   type CPU_Time is range -2**63 .. 2**63 - 1;
   CPU_Time_First : constant CPU_Time := CPU_Time'First;
   CPU_Time_Last  : constant CPU_Time := CPU_Time'Last;
   CPU_Tick       : constant Time_Span := Tick;
end Ada.Execution_Time;
