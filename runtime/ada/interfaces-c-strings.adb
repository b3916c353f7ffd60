with Ada.Unchecked_Deallocation;

package body Interfaces.C.Strings is
   function Present (Item : chars_ptr) return chars_ptr is (if Item = null then raise Dereference_Error else Item);

   function To_Chars_Ptr (Item : char_array_access; Nul_Check : Boolean := False) return chars_ptr is
     (if Item /= null and then Nul_Check and then not Is_Nul_Terminated (Item.all) then raise Terminator_Error
      else chars_ptr (Item));

   function New_String (Str : String) return chars_ptr is (new char_array'(To_C (To_Ada (To_C (Str)))));
   function New_Char_Array (Chars : char_array) return chars_ptr is (New_String (To_Ada (Chars, Trim_Nul => False)));

   procedure Free (Item : in out chars_ptr) is
      procedure Deallocate is new Ada.Unchecked_Deallocation (char_array, chars_ptr);
   begin
      Deallocate (Item);
   end Free;

   function Value (Item : chars_ptr) return String is (To_Ada (Present (Item).all));
   function Value (Item : chars_ptr) return char_array is (To_C (Value (Item)));
   function Strlen (Item : chars_ptr) return size_t is (String'(Value (Item))'Length);

   function Value (Item : chars_ptr; Length : size_t) return String is
      Text : constant String := To_Ada (Present (Item).all & nul);
   begin
      return Text (1 .. Natural (size_t'Min (Length, Text'Length)));
   end Value;

   function Value (Item : chars_ptr; Length : size_t) return char_array is
      Text : constant String := Value (Item, Length);
   begin
      return To_C (Text, Append_Nul => Text'Length < Length);
   end Value;

   procedure Update (Item : chars_ptr; Offset : size_t; Chars : char_array; Check : Boolean := True) is
      Start : constant size_t := Present (Item)'First + Offset;
   begin
      if Check and then Offset + Chars'Length > Strlen (Item) then
         raise Update_Error;
      end if;
      Item (Start .. Start + Chars'Length - 1) := Chars;
   end Update;

   procedure Update (Item : chars_ptr; Offset : size_t; Str : String; Check : Boolean := True) is
   begin
      Update (Item, Offset, To_C (Str, Append_Nul => False), Check);
   end Update;
end Interfaces.C.Strings;
