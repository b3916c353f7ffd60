--  What the target is like. The values are those of GNAT on x86-64 Linux.
--  RM: 13.7
package System with Pure is
   type Name is (System_Name_GNAT);
   System_Name : constant Name := System_Name_GNAT;

   Min_Int               : constant := -2**127;
   Max_Int               : constant := 2**127 - 1;
   Max_Binary_Modulus    : constant := 2**128;
   Max_Nonbinary_Modulus : constant := 2**32 - 1;
   Max_Base_Digits       : constant := 18;
   Max_Digits            : constant := 18;
   Max_Mantissa          : constant := 127;
   Fine_Delta            : constant := 2.0**(-127);
   Tick                  : constant := 0.000_001;

   type Address is private;
   Null_Address : constant Address;

   Storage_Unit : constant := 8;
   Word_Size    : constant := 64;
   Memory_Size  : constant := 2**64;

   function "<" (Left, Right : Address) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less";
   function "<=" (Left, Right : Address) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.less_or_equal";
   function ">" (Left, Right : Address) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater";
   function ">=" (Left, Right : Address) return Boolean
     with Import, Convention => Intrinsic, External_Name => "order.greater_or_equal";

   type Bit_Order is (High_Order_First, Low_Order_First);
   Default_Bit_Order : constant Bit_Order := Low_Order_First;

   Max_Priority           : constant Positive := 97;
   Max_Interrupt_Priority : constant Positive := 98;

   --  Every priority that a task or a protected object can have. A greater number is more urgent.
   --  RM: D.1
   subtype Any_Priority is Integer range 0 .. 98;

   --  The priorities of ordinary tasks.
   --  RM: D.1
   subtype Priority is Any_Priority range 0 .. 97;

   --  The priority at which interrupt handlers run, above every ordinary task.
   --  RM: D.1
   subtype Interrupt_Priority is Any_Priority range 98 .. 98;

   --  The priority of the main program, which the tasks that it creates inherit unless they name their own.
   --  RM: D.1
   Default_Priority : constant Priority := 48;

   --  For the predefined library only: carries a value of the run-time system.
   type Runtime_Handle is access Integer;
private
   type Address is mod 2**64;
   Null_Address : constant Address := 0;
end System;
