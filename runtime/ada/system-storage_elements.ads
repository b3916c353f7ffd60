--  Raw storage and arithmetic on addresses.
--  RM: 13.7.1
package System.Storage_Elements with Pure is
   type Storage_Offset is range -2**63 .. 2**63 - 1;
   subtype Storage_Count is Storage_Offset range 0 .. Storage_Offset'Last;
   type Storage_Element is mod 2**8;
   type Storage_Array is array (Storage_Offset range <>) of aliased Storage_Element;

   function "+" (Left : Address; Right : Storage_Offset) return Address
     with Import, Convention => Intrinsic, External_Name => "address.add";
   function "+" (Left : Storage_Offset; Right : Address) return Address
     with Import, Convention => Intrinsic, External_Name => "address.add";
   function "-" (Left : Address; Right : Storage_Offset) return Address
     with Import, Convention => Intrinsic, External_Name => "address.subtract";
   function "-" (Left, Right : Address) return Storage_Offset
     with Import, Convention => Intrinsic, External_Name => "address.distance";
   function "mod" (Left : Address; Right : Storage_Offset) return Storage_Offset
     with Import, Convention => Intrinsic, External_Name => "address.mod";

   type Integer_Address is mod 2**64;
   function To_Address (Value : Integer_Address) return Address
     with Import, Convention => Intrinsic, External_Name => "address.convert";
   function To_Integer (Value : Address) return Integer_Address
     with Import, Convention => Intrinsic, External_Name => "address.convert";
end System.Storage_Elements;
