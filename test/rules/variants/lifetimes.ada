with Ada.Real_Time;
with Ada.Strings.Unbounded;
procedure Main is
   type Ref is access all Integer;
   type Action is access procedure;
   type Pair is tagged record
      Left : aliased Integer;
   end record;
   type Pair_Ref is access all Pair;
   Kept  : Ref;
   Outer : aliased Integer;
   Saved : Action;
   procedure Use_It (X : access Integer) is null;
   procedure Call (P : access procedure) is null;

   type Bits is array (1 .. 64) of Boolean with Pack;
   type Flags is record
      Low, High : Natural range 0 .. 255;
      More      : Integer;
   end record;
   type Triple is record
      A, B, C : Integer;
   end record;
   --+ X : Bits with Atomic;
   --+ X : Flags with Atomic;
   --+ X : Ada.Real_Time.Time with Atomic;
   --+ X : Triple with Atomic => False;
   --+ type Row is array (1 .. 99) of Integer with Atomic_Components;
   --! X : Triple with Atomic; -- misplaced-aspect
   --! X : String (1 .. 9); pragma Atomic (X); -- misplaced-aspect
   --! X : Long_Long_Long_Integer with Atomic; -- misplaced-aspect
   --! X : Ada.Strings.Unbounded.Unbounded_String with Atomic; -- misplaced-aspect
   --! type Row is array (1 .. 3) of Integer with Atomic; -- misplaced-aspect
   --! type Row is array (1 .. 3) of Triple with Atomic_Components; -- misplaced-aspect
   --! type Holder is record Item : Triple with Atomic; end record; -- misplaced-aspect

   function Pick return access Integer is
      Local : aliased Integer;
   begin
      --! return Local'Access; -- invalid-attribute
      --+ return Local'Unchecked_Access;
      return Outer'Access;
   end Pick;

   procedure Inner (Given : in out Pair) is
      type Near is access all Integer;
      type Copy is new Ref;
      type Near_Pair is access Pair;
      Brief : aliased Integer;
      Alias : Integer renames Brief;
      Far   : Integer renames Outer;
      Own   : Near_Pair;
      Other : Pair_Ref;
      procedure Step is null;
      --+ X : Near := Brief'Access;
      --! X : Copy := Brief'Access; -- invalid-attribute
   begin
      --! Kept := Brief'Access; -- invalid-attribute
      --! Kept := Alias'Access; -- invalid-attribute
      --! Kept := Given.Left'Access; -- invalid-attribute
      --! Kept := Own.Left'Access; -- invalid-attribute
      --! Saved := Step'Access; -- invalid-attribute
      --+ Kept := Other.Left'Access;
      --+ Kept := Far'Access;
      --+ Kept := Brief'Unchecked_Access;
      --+ Saved := Step'Unrestricted_Access;
      Use_It (Brief'Access);
      Call (Step'Access);
   end Inner;
begin
   for I in 1 .. 2 loop
      Kept := Outer'Access;
      --! declare Brief : aliased Integer; begin Kept := Brief'Access; end; -- invalid-attribute
   end loop;
end Main;
