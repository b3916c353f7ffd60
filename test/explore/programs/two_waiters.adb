--  EXPECT: exception. Only one task may wait on a suspension object.
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
procedure Two_Waiters is
   Bug : constant Boolean := True;
   Go  : array (1 .. 2) of Suspension_Object;
   Data : Integer := 0;
   task type Waiter (Me : Positive);
   task body Waiter is
   begin
      Suspend_Until_True (Go (if Bug then 1 else Me));
      pragma Assert (Data = 1);
   end Waiter;
   A : Waiter (1);
   B : Waiter (2);
begin
   Data := 1;
   Set_True (Go (1));
   Set_True (Go (if Bug then 1 else 2));
end Two_Waiters;
