private with Ada.Finalization;
private with System;

--  A flag on which one task can wait until another sets it.
--  RM: D.10
--  Example:
--     with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
--     Go : Suspension_Object;
--     task Starter;
--     task body Starter is begin Set_True (Go); end Starter;
--     Suspend_Until_True (Go);
package Ada.Synchronous_Task_Control with Preelaborate is

   --  A flag that starts False. At most one task may wait on it.
   --  RM: D.10(7)
   --  Example:
   --     with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
   --     Go : Suspension_Object;
   --     task Starter;
   --     task body Starter is begin Set_True (Go); end Starter;
   --     Suspend_Until_True (Go);
   type Suspension_Object is limited private;

   --  Releases the task that waits on S, leaving S False; if none waits, makes S True. It may be called in a
   --  protected action.
   --  RM: D.10(8)
   --  Example:
   --     with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
   --     Go : Suspension_Object;
   --     task Starter;
   --     task body Starter is begin Set_True (Go); end Starter;
   --     Suspend_Until_True (Go);
   procedure Set_True (S : in out Suspension_Object);

   --  Makes S False.
   --  RM: D.10(8)
   --  Example:
   --     with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
   --     Go : Suspension_Object;
   --     Set_True (Go);
   --     Set_False (Go);
   --     pragma Assert (not Current_State (Go));
   procedure Set_False (S : in out Suspension_Object);

   --  Whether S is True. Another task may change it straight afterwards.
   --  RM: D.10(9)
   --  Example:
   --     with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
   --     Go : Suspension_Object;
   --     pragma Assert (not Current_State (Go));
   function Current_State (S : Suspension_Object) return Boolean;

   --  Waits until S is True, and makes it False again.
   --  Raises: Program_Error if another task already waits on S.
   --  Blocks: while S is False.
   --  Bounded error: to call it in a protected action.
   --  RM: D.10(10)
   --  Example:
   --     with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
   --     Go : Suspension_Object;
   --     task Starter;
   --     task body Starter is begin Set_True (Go); end Starter;
   --     Suspend_Until_True (Go);
   procedure Suspend_Until_True (S : in out Suspension_Object)
     with Nonblocking => False;
private
   function Create return System.Runtime_Handle
     with Import, Convention => Intrinsic, External_Name => "suspension.create";

   type Suspension_Object is new Ada.Finalization.Limited_Controlled with record
      Handle : System.Runtime_Handle := Create;
   end record;

   overriding procedure Finalize (S : in out Suspension_Object);
end Ada.Synchronous_Task_Control;
