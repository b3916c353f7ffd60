package body Ada.Synchronous_Task_Control is
   procedure Raise_Flag (Flag : System.Runtime_Handle)
     with Import, Convention => Intrinsic, External_Name => "suspension.set_true";
   procedure Lower_Flag (Flag : System.Runtime_Handle)
     with Import, Convention => Intrinsic, External_Name => "suspension.set_false";
   function Is_Raised (Flag : System.Runtime_Handle) return Boolean
     with Import, Convention => Intrinsic, External_Name => "suspension.current_state";
   procedure Await (Flag : System.Runtime_Handle)
     with Import, Convention => Intrinsic, External_Name => "suspension.suspend", Nonblocking => False;
   procedure Destroy (Flag : System.Runtime_Handle)
     with Import, Convention => Intrinsic, External_Name => "suspension.finalize";

   procedure Set_True (S : in out Suspension_Object) is
   begin
      Raise_Flag (S.Handle);
   end Set_True;

   procedure Set_False (S : in out Suspension_Object) is
   begin
      Lower_Flag (S.Handle);
   end Set_False;

   function Current_State (S : Suspension_Object) return Boolean is (Is_Raised (S.Handle));

   procedure Suspend_Until_True (S : in out Suspension_Object) is
   begin
      Await (S.Handle);
   end Suspend_Until_True;

   overriding procedure Finalize (S : in out Suspension_Object) is
   begin
      Destroy (S.Handle);
   end Finalize;
end Ada.Synchronous_Task_Control;
