--  Checks that raise Assertion_Error whatever the assertion policy.
--  RM: 11.4.2
package Ada.Assertions with Pure is

   --  Raised by a failed assertion, precondition, postcondition, predicate or invariant.
   Assertion_Error : exception;

   procedure Assert (Check : Boolean);
   procedure Assert (Check : Boolean; Message : String);
end Ada.Assertions;
