--  Pointers to C strings.
--  RM: B.3.1
package Interfaces.C.Strings with Preelaborate is
   type char_array_access is access all char_array;
   type chars_ptr is private;
   type chars_ptr_array is array (size_t range <>) of aliased chars_ptr;
   Null_Ptr : constant chars_ptr;

   Dereference_Error, Update_Error : exception;

   function To_Chars_Ptr (Item : char_array_access; Nul_Check : Boolean := False) return chars_ptr;
   function New_Char_Array (Chars : char_array) return chars_ptr;
   function New_String (Str : String) return chars_ptr;
   procedure Free (Item : in out chars_ptr);

   --  The characters up to the first nul, or at most Length of them.
   --  Raises: Dereference_Error for Null_Ptr.
   function Value (Item : chars_ptr) return char_array;
   function Value (Item : chars_ptr; Length : size_t) return char_array;
   function Value (Item : chars_ptr) return String;
   function Value (Item : chars_ptr; Length : size_t) return String;
   function Strlen (Item : chars_ptr) return size_t;

   procedure Update (Item : chars_ptr; Offset : size_t; Chars : char_array; Check : Boolean := True);
   procedure Update (Item : chars_ptr; Offset : size_t; Str : String; Check : Boolean := True);
private
   type chars_ptr is access all char_array;
   Null_Ptr : constant chars_ptr := null;
end Interfaces.C.Strings;
