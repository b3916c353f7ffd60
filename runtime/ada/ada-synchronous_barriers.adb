package body Ada.Synchronous_Barriers is
   function Await (Barrier : System.Runtime_Handle) return Boolean
     with Import, Convention => Intrinsic, External_Name => "barriers.wait", Nonblocking => False;
   procedure Destroy (Barrier : System.Runtime_Handle)
     with Import, Convention => Intrinsic, External_Name => "barriers.finalize";

   procedure Wait_For_Release (The_Barrier : in out Synchronous_Barrier; Notified : out Boolean) is
   begin
      Notified := Await (The_Barrier.Handle);
   end Wait_For_Release;

   overriding procedure Finalize (The_Barrier : in out Synchronous_Barrier) is
   begin
      Destroy (The_Barrier.Handle);
   end Finalize;
end Ada.Synchronous_Barriers;
