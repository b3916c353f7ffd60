with System.Atomic_Operations.Sections;

package body System.Atomic_Operations.Test_And_Set is
   function Atomic_Test_And_Set (Item : aliased in out Test_And_Set_Flag) return Boolean is
      Was_Set : Boolean;
   begin
      Sections.Enter;
      Was_Set := Item /= 0;
      if not Was_Set then
         Item := 1;
      end if;
      Sections.Leave;
      return Was_Set;
   end Atomic_Test_And_Set;

   procedure Atomic_Clear (Item : aliased in out Test_And_Set_Flag) is
   begin
      Item := 0;
   end Atomic_Clear;
end System.Atomic_Operations.Test_And_Set;
