with Ada.Unchecked_Deallocation;

package body Ada.Containers.Queue_Storage is
   procedure Free is new Ada.Unchecked_Deallocation (Node, Link);

   procedure Add (Items : in out Sequence; New_Item : Element_Type) is
      Added : constant Link := new Node'(New_Item, Previous => Items.Tail, Next => null);
   begin
      while Added.Previous /= null and then Goes_Ahead (New_Item, Added.Previous.Element) loop
         Added.Next := Added.Previous;
         Added.Previous := Added.Previous.Previous;
      end loop;
      if Added.Previous = null then
         Items.Head := Added;
      else
         Added.Previous.Next := Added;
      end if;
      if Added.Next = null then
         Items.Tail := Added;
      else
         Added.Next.Previous := Added;
      end if;
      Items.Length := Items.Length + 1;
      Items.Peak := Count_Type'Max (Items.Peak, Items.Length);
   end Add;

   procedure Take (Items : in out Sequence; Element : out Element_Type) is
      Taken : Link := Items.Head;
   begin
      Element := Taken.Element;
      Items.Head := Taken.Next;
      if Items.Head = null then
         Items.Tail := null;
      else
         Items.Head.Previous := null;
      end if;
      Items.Length := Items.Length - 1;
      Free (Taken);
   end Take;
end Ada.Containers.Queue_Storage;
