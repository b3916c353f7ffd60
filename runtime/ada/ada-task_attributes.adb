with Ada.Finalization;
with Ada.Unchecked_Deallocation;
with System;

--  A task's variable is allocated only when it is set or referenced (RM C.7.2(28)).
package body Ada.Task_Attributes is
   subtype Table is System.Runtime_Handle;
   type Releaser is access procedure (Old : Attribute_Handle);

   function Create (Release : Releaser) return Table
     with Import, Convention => Intrinsic, External_Name => "attributes.create";
   function Stored (Values : Table; T : Task_Id) return Attribute_Handle
     with Import, Convention => Intrinsic, External_Name => "attributes.value";
   function Install (Values : Table; T : Task_Id; Fresh : Attribute_Handle) return Attribute_Handle
     with Import, Convention => Intrinsic, External_Name => "attributes.install";
   procedure Remove (Values : Table; T : Task_Id)
     with Import, Convention => Intrinsic, External_Name => "attributes.remove";
   procedure Remove_All (Values : Table)
     with Import, Convention => Intrinsic, External_Name => "attributes.finalize";
   procedure Lock (Values : Table)
     with Import, Convention => Intrinsic, External_Name => "attributes.lock";
   procedure Unlock (Values : Table)
     with Import, Convention => Intrinsic, External_Name => "attributes.unlock";

   procedure Free is new Ada.Unchecked_Deallocation (Attribute, Attribute_Handle);

   procedure Release (Old : Attribute_Handle) is
      Doomed : Attribute_Handle := Old;
   begin
      Free (Doomed);
   end Release;

   Values : constant Table := Create (Release'Access);

   --  Holds the lock for as long as it exists (RM C.7.2(16)).
   type Critical_Section is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Initialize (Section : in out Critical_Section);
   overriding procedure Finalize (Section : in out Critical_Section);

   overriding procedure Initialize (Section : in out Critical_Section) is
   begin
      Lock (Values);
   end Initialize;

   overriding procedure Finalize (Section : in out Critical_Section) is
   begin
      Unlock (Values);
   end Finalize;

   --  Finalizes every task's variable when the instance's master is left (RM C.7.2(13.1)).
   type Instance_Guard is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Finalize (Guard : in out Instance_Guard);

   overriding procedure Finalize (Guard : in out Instance_Guard) is
   begin
      Remove_All (Values);
   end Finalize;

   Guard : Instance_Guard;

   function Value (T : Task_Id := Current_Task) return Attribute is
      Section : Critical_Section;
      Current : constant Attribute_Handle := Stored (Values, T);
   begin
      if Current = null then
         return Initial_Value;
      end if;
      return Current.all;
   end Value;

   function Reference (T : Task_Id := Current_Task) return Attribute_Handle is
      Section : Critical_Section;
      Current : constant Attribute_Handle := Stored (Values, T);
   begin
      return (if Current = null then Install (Values, T, new Attribute'(Initial_Value)) else Current);
   end Reference;

   procedure Set_Value (Val : Attribute; T : Task_Id := Current_Task) is
      Section : Critical_Section;
      Current : Attribute_Handle := Stored (Values, T);
   begin
      if Current = null then
         Current := Install (Values, T, new Attribute'(Val));
      else
         Current.all := Val;
      end if;
   end Set_Value;

   procedure Reinitialize (T : Task_Id := Current_Task) is
      Section : Critical_Section;
   begin
      Remove (Values, T);
   end Reinitialize;
end Ada.Task_Attributes;
