package body Ada.Interrupts is
   function Exchange (New_Handler : Parameterless_Handler; Interrupt : Interrupt_Id) return Parameterless_Handler
     with Import, Convention => Intrinsic, External_Name => "interrupts.exchange";

   procedure Exchange_Handler
     (Old_Handler : out Parameterless_Handler; New_Handler : Parameterless_Handler; Interrupt : Interrupt_Id) is
   begin
      Old_Handler := Exchange (New_Handler, Interrupt);
   end Exchange_Handler;

   procedure Detach_Handler (Interrupt : Interrupt_Id) is
   begin
      Attach_Handler (null, Interrupt);
   end Detach_Handler;
end Ada.Interrupts;
