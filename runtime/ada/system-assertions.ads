with Ada.Assertions;

--  GNAT's name for Assertion_Error.
package System.Assertions is
   Assert_Failure : exception renames Ada.Assertions.Assertion_Error;

   procedure Raise_Assert_Failure (Msg : String) with No_Return;
end System.Assertions;
