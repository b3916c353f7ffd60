--  Types whose objects run code when they are created, copied and destroyed.
--  RM: 7.6
package Ada.Finalization with Pure is
   type Controlled is abstract tagged private;

   --  Called on an object that is created without an initial value.
   procedure Initialize (Object : in out Controlled) is null;

   --  Called on the new copy after an assignment.
   procedure Adjust (Object : in out Controlled) is null;

   --  Called just before an object is overwritten or ceases to exist.
   procedure Finalize (Object : in out Controlled) is null;

   type Limited_Controlled is abstract tagged limited private;

   --  Called on an object that is created without an initial value.
   procedure Initialize (Object : in out Limited_Controlled) is null;

   --  Called just before an object ceases to exist.
   procedure Finalize (Object : in out Limited_Controlled) is null;
private
   type Controlled is abstract tagged null record;
   type Limited_Controlled is abstract tagged limited null record;
end Ada.Finalization;
