package body System.Assertions is
   procedure Raise_Assert_Failure (Msg : String) is
   begin
      raise Assert_Failure with Msg;
   end Raise_Assert_Failure;
end System.Assertions;
