package body Ada.Containers.Unbounded_Synchronized_Queues is
   use Implementation.Storage;

   protected body Queue is
      entry Enqueue (New_Item : Queue_Interfaces.Element_Type) when True is
      begin
         Add (Items, New_Item);
      end Enqueue;

      entry Dequeue (Element : out Queue_Interfaces.Element_Type) when Items.Length > 0 is
      begin
         Take (Items, Element);
      end Dequeue;

      function Current_Use return Count_Type is (Items.Length);
      function Peak_Use return Count_Type is (Items.Peak);
   end Queue;
end Ada.Containers.Unbounded_Synchronized_Queues;
