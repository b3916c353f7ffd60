with Ada.Task_Identification; use Ada.Task_Identification;
with System;

package body GNAT.Task_Lock is
   protected Global_Lock with Interrupt_Priority => System.Interrupt_Priority'Last is
      entry Seize;
      procedure Release (Caller : Task_Id);
   private
      entry Wait;
      Holder : Task_Id := Null_Task_Id;
      Depth  : Natural := 0;
   end Global_Lock;

   protected body Global_Lock is
      entry Seize when True is
      begin
         if Depth > 0 and then Holder = Seize'Caller then
            Depth := Depth + 1;
         else
            requeue Wait with abort;
         end if;
      end Seize;

      entry Wait when Depth = 0 is
      begin
         Holder := Wait'Caller;
         Depth := 1;
      end Wait;

      procedure Release (Caller : Task_Id) is
      begin
         if Depth = 0 or else Holder /= Caller then
            raise Program_Error with "this task does not hold the lock";
         end if;
         Depth := Depth - 1;
      end Release;
   end Global_Lock;

   procedure Lock is
   begin
      Global_Lock.Seize;
   end Lock;

   procedure Unlock is
   begin
      Global_Lock.Release (Current_Task);
   end Unlock;
end GNAT.Task_Lock;
