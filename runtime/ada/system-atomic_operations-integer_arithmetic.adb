with System.Atomic_Operations.Sections;

package body System.Atomic_Operations.Integer_Arithmetic is
   function Update (Item : aliased in out Atomic_Type; Value : Atomic_Type; Adding : Boolean) return Atomic_Type is
      Old : Atomic_Type;
   begin
      Sections.Enter;
      Old := Item;
      Item := (if Adding then Old + Value else Old - Value);
      Sections.Leave;
      return Old;
   exception
      when Constraint_Error =>
         Sections.Leave;
         raise;
   end Update;

   function Atomic_Fetch_And_Add (Item : aliased in out Atomic_Type; Value : Atomic_Type) return Atomic_Type is
     (Update (Item, Value, Adding => True));

   function Atomic_Fetch_And_Subtract (Item : aliased in out Atomic_Type; Value : Atomic_Type) return Atomic_Type is
     (Update (Item, Value, Adding => False));

   procedure Atomic_Add (Item : aliased in out Atomic_Type; Value : Atomic_Type) is
      Unused : constant Atomic_Type := Update (Item, Value, Adding => True);
   begin
      null;
   end Atomic_Add;

   procedure Atomic_Subtract (Item : aliased in out Atomic_Type; Value : Atomic_Type) is
      Unused : constant Atomic_Type := Update (Item, Value, Adding => False);
   begin
      null;
   end Atomic_Subtract;
end System.Atomic_Operations.Integer_Arithmetic;
