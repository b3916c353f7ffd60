package body GNAT.Bounded_Buffers is
   protected body Bounded_Buffer is
      entry Insert (Item : Element) when Length < Capacity is
      begin
         Items ((Oldest - 1 + Length) mod Capacity + 1) := Item;
         Length := Length + 1;
      end Insert;

      entry Remove (Item : out Element) when Length > 0 is
      begin
         Item := Items (Oldest);
         Oldest := Oldest mod Capacity + 1;
         Length := Length - 1;
      end Remove;

      function Empty return Boolean is (Length = 0);
      function Full return Boolean is (Length = Capacity);
      function Extent return Natural is (Length);
   end Bounded_Buffer;
end GNAT.Bounded_Buffers;
