package body Ada.Containers.Unbounded_Priority_Queues is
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

      procedure Dequeue_Only_High_Priority
        (At_Least : Queue_Priority; Element : in out Queue_Interfaces.Element_Type; Success : out Boolean) is
      begin
         Success := Items.Length > 0 and then not Before (At_Least, Get_Priority (Items.Head.Element));
         if Success then
            Take (Items, Element);
         end if;
      end Dequeue_Only_High_Priority;

      function Current_Use return Count_Type is (Items.Length);
      function Peak_Use return Count_Type is (Items.Peak);
   end Queue;
end Ada.Containers.Unbounded_Priority_Queues;
