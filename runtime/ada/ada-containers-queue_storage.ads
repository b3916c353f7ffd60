--  For the predefined library only: the elements of a synchronized queue, in order.
generic
   type Element_Type is private;
   with function Goes_Ahead (Left, Right : Element_Type) return Boolean;
package Ada.Containers.Queue_Storage with Preelaborate is
   type Node;
   type Link is access Node;
   type Node is record
      Element        : Element_Type;
      Previous, Next : Link;
   end record;

   type Sequence is limited record
      Head, Tail   : Link;
      Length, Peak : Count_Type := 0;
   end record;

   procedure Add (Items : in out Sequence; New_Item : Element_Type);
   procedure Take (Items : in out Sequence; Element : out Element_Type);
end Ada.Containers.Queue_Storage;
