--  A clock that never goes back, for periods and deadlines. It is virtual: it starts at zero, jumps when
--  every task waits, and creeps while tasks compute.
--  RM: D.8
--  Example:
--     with Ada.Real_Time; use Ada.Real_Time;
--     Next : Time := Clock;
--     for Round in 1 .. 3 loop
--        Next := Next + Milliseconds (10);
--        delay until Next;
--     end loop;
package Ada.Real_Time is

   --  A moment, counted in nanoseconds from the start of the run. `delay until` takes one.
   --  RM: D.8(19)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Release : constant Time := Clock + Milliseconds (10);
   --     delay until Release;
   type Time is private;

   --  The earliest Time.
   --  RM: D.8(21)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Time_First < Clock);
   Time_First : constant Time;

   --  The latest Time. A delay until it never ends.
   --  RM: D.8(21)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Clock < Time_Last);
   Time_Last : constant Time;

   --  The smallest step of Time, in seconds.
   --  RM: D.8(23)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Time_Unit = 1.0E-9);
   Time_Unit : constant := 1.0E-9;

   --  A length of time, which may be negative.
   --  RM: D.8(20)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Period : constant Time_Span := Milliseconds (20);
   --     delay until Clock + Period;
   type Time_Span is private;

   --  The most negative Time_Span.
   --  RM: D.8(21)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Time_Span_First < Time_Span_Zero);
   Time_Span_First : constant Time_Span;

   --  The longest Time_Span.
   --  RM: D.8(21)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Minutes (60) < Time_Span_Last);
   Time_Span_Last : constant Time_Span;

   --  No time at all.
   --  RM: D.8(25)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (To_Duration (Time_Span_Zero) = 0.0);
   Time_Span_Zero : constant Time_Span;

   --  The shortest positive Time_Span: one nanosecond.
   --  RM: D.8(23)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Time_Span_Unit = Nanoseconds (1));
   Time_Span_Unit : constant Time_Span;

   --  How finely Clock counts.
   --  RM: D.8(23)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Tick <= Milliseconds (1));
   Tick : constant Time_Span;

   --  The present moment. A later call never gives an earlier time.
   --  RM: D.8(28)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Start : constant Time := Clock;
   --     delay 0.01;
   --     pragma Assert (Clock - Start >= Milliseconds (10));
   function Clock return Time
     with Import, Convention => Intrinsic, External_Name => "real_time.clock";

   --  The time that is Right after Left.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Start : constant Time := Clock;
   --     pragma Assert (Start + Milliseconds (5) > Start);
   function "+" (Left : Time; Right : Time_Span) return Time
     with Import, Convention => Intrinsic, External_Name => "real_time.add";

   --  The time that is Left after Right.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Start : constant Time := Clock;
   --     pragma Assert (Milliseconds (5) + Start > Start);
   function "+" (Left : Time_Span; Right : Time) return Time
     with Import, Convention => Intrinsic, External_Name => "real_time.add";

   --  The time that is Right before Left.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Start : constant Time := Clock;
   --     pragma Assert (Start - Milliseconds (5) < Start);
   function "-" (Left : Time; Right : Time_Span) return Time
     with Import, Convention => Intrinsic, External_Name => "real_time.subtract";

   --  How much time passes from Right to Left.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Start : constant Time := Clock;
   --     delay 0.01;
   --     Put_Line (Duration'Image (To_Duration (Clock - Start)));
   function "-" (Left : Time; Right : Time) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.subtract";

   --  Whether Left is earlier than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Time_First < Clock);
   function "<" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less";

   --  Whether Left is not later than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Time_First <= Time_First);
   function "<=" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less_or_equal";

   --  Whether Left is later than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Clock > Time_First);
   function ">" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater";

   --  Whether Left is not earlier than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Clock >= Time_First);
   function ">=" (Left, Right : Time) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater_or_equal";

   --  The two lengths together.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Seconds (1) + Seconds (2) = Seconds (3));
   function "+" (Left, Right : Time_Span) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.add";

   --  How much longer Left is than Right.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Seconds (3) - Seconds (2) = Seconds (1));
   function "-" (Left, Right : Time_Span) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.subtract";

   --  The same length with the other sign.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (-Seconds (1) = Seconds (-1));
   function "-" (Right : Time_Span) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.negate";

   --  Left, Right times over.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Milliseconds (250) * 4 = Seconds (1));
   function "*" (Left : Time_Span; Right : Integer) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.multiply";

   --  Right, Left times over.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (4 * Milliseconds (250) = Seconds (1));
   function "*" (Left : Integer; Right : Time_Span) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.multiply";

   --  How many whole times Right fits in Left.
   --  Raises: Constraint_Error if Right is zero, or the result is too large for Integer.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Seconds (1) / Milliseconds (300) = 3);
   function "/" (Left, Right : Time_Span) return Integer
     with Import, Convention => Intrinsic, External_Name => "real_time.ratio";

   --  One of Right equal parts of Left.
   --  Raises: Constraint_Error if Right is zero.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Seconds (1) / 4 = Milliseconds (250));
   function "/" (Left : Time_Span; Right : Integer) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.divide";

   --  The length without its sign.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (abs Seconds (-1) = Seconds (1));
   function "abs" (Right : Time_Span) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.abs";

   --  Whether Left is shorter than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Seconds (1) < Minutes (1));
   function "<" (Left, Right : Time_Span) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less";

   --  Whether Left is not longer than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Seconds (1) <= Seconds (1));
   function "<=" (Left, Right : Time_Span) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less_or_equal";

   --  Whether Left is longer than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Minutes (1) > Seconds (1));
   function ">" (Left, Right : Time_Span) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater";

   --  Whether Left is not shorter than Right.
   --  RM: D.8(27)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Minutes (1) >= Seconds (1));
   function ">=" (Left, Right : Time_Span) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater_or_equal";

   --  The length in seconds, for printing or for a relative delay.
   --  RM: D.8(24)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (To_Duration (Milliseconds (1_500)) = 1.5);
   function To_Duration (TS : Time_Span) return Duration
     with Import, Convention => Intrinsic, External_Name => "real_time.convert";

   --  D seconds as a Time_Span.
   --  RM: D.8(24)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (To_Time_Span (1.5) = Milliseconds (1_500));
   function To_Time_Span (D : Duration) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.convert";

   --  NS nanoseconds.
   --  RM: D.8(26)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Nanoseconds (1_000) = Microseconds (1));
   function Nanoseconds (NS : Integer) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.convert";

   --  US microseconds.
   --  RM: D.8(26)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Microseconds (1_000) = Milliseconds (1));
   function Microseconds (US : Integer) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.microseconds";

   --  MS milliseconds.
   --  RM: D.8(26)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Milliseconds (1_000) = Seconds (1));
   function Milliseconds (MS : Integer) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.milliseconds";

   --  S seconds.
   --  RM: D.8(26)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Seconds (60) = Minutes (1));
   function Seconds (S : Integer) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.seconds";

   --  M minutes.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(26)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Minutes (2) = Seconds (120));
   function Minutes (M : Integer) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "real_time.minutes";

   --  Whole seconds since the clock's zero.
   --  RM: D.8(22)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Whole : Seconds_Count;
   --     Rest  : Time_Span;
   --     Split (Time_Of (2, Milliseconds (500)), Whole, Rest);
   --     pragma Assert (Whole = 2 and Rest = Milliseconds (500));
   type Seconds_Count is range -2**63 .. 2**63 - 1;

   --  Takes T apart into whole seconds and a rest that is under one second and not negative.
   --  RM: D.8(29)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     Whole : Seconds_Count;
   --     Rest  : Time_Span;
   --     Split (Time_Of (2, Milliseconds (500)), Whole, Rest);
   --     pragma Assert (Whole = 2 and Rest = Milliseconds (500));
   procedure Split (T : Time; SC : out Seconds_Count; TS : out Time_Span);

   --  The time that is SC seconds and TS after the clock's zero.
   --  Raises: Constraint_Error if the result is out of range.
   --  RM: D.8(29)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     pragma Assert (Time_Of (1, Seconds (1)) = Time_Of (2, Time_Span_Zero));
   function Time_Of (SC : Seconds_Count; TS : Time_Span) return Time
     with Import, Convention => Intrinsic, External_Name => "real_time.time_of";
private
   type Time is range -2**63 .. 2**63 - 1;
   Time_First : constant Time := Time'First;
   Time_Last  : constant Time := Time'Last;

   type Time_Span is range -2**63 .. 2**63 - 1;
   Time_Span_First : constant Time_Span := Time_Span'First;
   Time_Span_Last  : constant Time_Span := Time_Span'Last;
   Time_Span_Zero  : constant Time_Span := 0;
   Time_Span_Unit  : constant Time_Span := 1;
   Tick            : constant Time_Span := 1;
end Ada.Real_Time;
