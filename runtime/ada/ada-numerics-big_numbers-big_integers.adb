package body Ada.Numerics.Big_Numbers.Big_Integers is
   procedure Put_Image (Buffer : in out Ada.Strings.Text_Buffers.Root_Buffer_Type'Class; Arg : Big_Integer) is
   begin
      Buffer.Put (To_String (Arg));
   end Put_Image;
end Ada.Numerics.Big_Numbers.Big_Integers;
