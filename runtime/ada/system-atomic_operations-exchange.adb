with System.Atomic_Operations.Sections;

package body System.Atomic_Operations.Exchange is
   function Atomic_Exchange (Item : aliased in out Atomic_Type; Value : Atomic_Type) return Atomic_Type is
      Old : Atomic_Type;
   begin
      Sections.Enter;
      Old := Item;
      --  A write that changes nothing would hide a spin loop from the explorer.
      if Old /= Value then
         Item := Value;
      end if;
      Sections.Leave;
      return Old;
   end Atomic_Exchange;

   function Atomic_Compare_And_Exchange
     (Item : aliased in out Atomic_Type; Prior : aliased in out Atomic_Type; Desired : Atomic_Type) return Boolean is
      Matches : Boolean;
   begin
      Sections.Enter;
      Matches := Item = Prior;
      if Matches then
         Item := Desired;
      else
         Prior := Item;
      end if;
      Sections.Leave;
      return Matches;
   end Atomic_Compare_And_Exchange;
end System.Atomic_Operations.Exchange;
