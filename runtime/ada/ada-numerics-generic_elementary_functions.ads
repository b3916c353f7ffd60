--  Square roots, logarithms, powers and trigonometry. Angles are in radians unless a Cycle, such as 360.0, is
--  given.
--  Raises: Argument_Error outside a function's domain; Constraint_Error at a pole.
--  RM: A.5.1
generic
   type Float_Type is digits <>;
package Ada.Numerics.Generic_Elementary_Functions with Pure is
   function Sqrt (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.sqrt";
   function Log (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.log";
   function Log (X, Base : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.log";
   function Exp (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.exp";
   function "**" (Left, Right : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.power";

   function Sin (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.sin";
   function Sin (X, Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.sin";
   function Cos (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.cos";
   function Cos (X, Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.cos";
   function Tan (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.tan";
   function Tan (X, Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.tan";
   function Cot (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.cot";
   function Cot (X, Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.cot";
   function Arcsin (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arcsin";
   function Arcsin (X, Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arcsin";
   function Arccos (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arccos";
   function Arccos (X, Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arccos";
   function Arctan (Y : Float_Type'Base; X : Float_Type'Base := 1.0) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arctan";
   function Arctan (Y : Float_Type'Base; X : Float_Type'Base := 1.0; Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arctan";
   function Arccot (X : Float_Type'Base; Y : Float_Type'Base := 1.0) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arccot";
   function Arccot (X : Float_Type'Base; Y : Float_Type'Base := 1.0; Cycle : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arccot";

   function Sinh (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.sinh";
   function Cosh (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.cosh";
   function Tanh (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.tanh";
   function Coth (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.coth";
   function Arcsinh (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arcsinh";
   function Arccosh (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arccosh";
   function Arctanh (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arctanh";
   function Arccoth (X : Float_Type'Base) return Float_Type'Base
     with Import, Convention => Intrinsic, External_Name => "elementary.arccoth";
end Ada.Numerics.Generic_Elementary_Functions;
