package body Ada.Execution_Time.Group_Budgets is
   subtype Handle is System.Runtime_Handle;
   subtype Task_Id is Ada.Task_Identification.Task_Id;

   procedure Join (Group : Handle; T : Task_Id)
     with Import, Convention => Intrinsic, External_Name => "group_budgets.join";
   procedure Leave (Group : Handle; T : Task_Id)
     with Import, Convention => Intrinsic, External_Name => "group_budgets.leave";
   function Holds (Group : Handle; T : Task_Id) return Boolean
     with Import, Convention => Intrinsic, External_Name => "group_budgets.holds";
   function Size (Group : Handle) return Natural
     with Import, Convention => Intrinsic, External_Name => "group_budgets.size";
   function Member (Group : Handle; Index : Positive) return Task_Id
     with Import, Convention => Intrinsic, External_Name => "group_budgets.member";
   function Remaining (Group : Handle) return Time_Span
     with Import, Convention => Intrinsic, External_Name => "group_budgets.remaining";
   procedure Load (Group : Handle; Budget : Time_Span)
     with Import, Convention => Intrinsic, External_Name => "group_budgets.load";
   procedure Install (Group : Handle; Handler : Group_Budget_Handler; GB : Group_Budget'Class)
     with Import, Convention => Intrinsic, External_Name => "group_budgets.install";
   function Handler_Of (Group : Handle) return Group_Budget_Handler
     with Import, Convention => Intrinsic, External_Name => "group_budgets.handler";
   procedure Disband (Group : Handle)
     with Import, Convention => Intrinsic, External_Name => "group_budgets.disband";

   procedure Add_Task (GB : in out Group_Budget; T : Ada.Task_Identification.Task_Id) is
   begin
      Join (GB.Handle, T);
   end Add_Task;

   procedure Remove_Task (GB : in out Group_Budget; T : Ada.Task_Identification.Task_Id) is
   begin
      Leave (GB.Handle, T);
   end Remove_Task;

   function Is_Member (GB : Group_Budget; T : Ada.Task_Identification.Task_Id) return Boolean is (Holds (GB.Handle, T));

   function Members (GB : Group_Budget) return Task_Array is
      Result : Task_Array (1 .. Size (GB.Handle));
   begin
      for Index in Result'Range loop
         Result (Index) := Member (GB.Handle, Index);
      end loop;
      return Result;
   end Members;

   procedure Replenish (GB : in out Group_Budget; To : Time_Span) is
   begin
      if To <= Time_Span_Zero then
         raise Group_Budget_Error with "the budget is not positive";
      end if;
      Load (GB.Handle, To);
   end Replenish;

   procedure Add (GB : in out Group_Budget; Interval : Time_Span) is
   begin
      Load (GB.Handle, Remaining (GB.Handle) + Interval);
   end Add;

   function Budget_Has_Expired (GB : Group_Budget) return Boolean is (Remaining (GB.Handle) = Time_Span_Zero);
   function Budget_Remaining (GB : Group_Budget) return Time_Span is (Remaining (GB.Handle));

   procedure Set_Handler (GB : in out Group_Budget; Handler : Group_Budget_Handler) is
   begin
      Install (GB.Handle, Handler, GB);
   end Set_Handler;

   function Current_Handler (GB : Group_Budget) return Group_Budget_Handler is (Handler_Of (GB.Handle));

   procedure Cancel_Handler (GB : in out Group_Budget; Cancelled : out Boolean) is
   begin
      Cancelled := Handler_Of (GB.Handle) /= null;
      Install (GB.Handle, null, GB);
   end Cancel_Handler;

   overriding procedure Finalize (GB : in out Group_Budget) is
   begin
      Disband (GB.Handle);
   end Finalize;
end Ada.Execution_Time.Group_Budgets;
