with Ada.Strings.Text_Buffers;
private with System;

--  Integers of any size.
--  RM: A.5.6
package Ada.Numerics.Big_Numbers.Big_Integers with Preelaborate is
   type Big_Integer is private
     with Integer_Literal => From_Universal_Image, Put_Image => Put_Image;

   function Is_Valid (Arg : Big_Integer) return Boolean
     with Import, Convention => Intrinsic, External_Name => "big_integers.is_valid";
   subtype Valid_Big_Integer is Big_Integer;

   function "=" (L, R : Valid_Big_Integer) return Boolean
     with Import, Convention => Intrinsic, External_Name => "big_integers.equal";
   function "<" (L, R : Valid_Big_Integer) return Boolean
     with Import, Convention => Intrinsic, External_Name => "big_integers.less";
   function "<=" (L, R : Valid_Big_Integer) return Boolean
     with Import, Convention => Intrinsic, External_Name => "big_integers.less_or_equal";
   function ">" (L, R : Valid_Big_Integer) return Boolean
     with Import, Convention => Intrinsic, External_Name => "big_integers.greater";
   function ">=" (L, R : Valid_Big_Integer) return Boolean
     with Import, Convention => Intrinsic, External_Name => "big_integers.greater_or_equal";
   function To_Big_Integer (Arg : Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.from_integer";

   subtype Big_Positive is Big_Integer
     with Dynamic_Predicate => not Is_Valid (Big_Positive) or else Big_Positive > To_Big_Integer (0),
          Predicate_Failure => raise Constraint_Error;
   subtype Big_Natural is Big_Integer
     with Dynamic_Predicate => not Is_Valid (Big_Natural) or else Big_Natural >= To_Big_Integer (0),
          Predicate_Failure => raise Constraint_Error;

   function In_Range (Arg, Low, High : Valid_Big_Integer) return Boolean is (Low <= Arg and then Arg <= High);
   function To_Integer (Arg : Valid_Big_Integer) return Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.to_integer";

   generic
      type Int is range <>;
   package Signed_Conversions is
      function To_Big_Integer (Arg : Int) return Valid_Big_Integer
        with Import, Convention => Intrinsic, External_Name => "big_integers.from_integer";
      function From_Big_Integer (Arg : Valid_Big_Integer) return Int
        with Import, Convention => Intrinsic, External_Name => "big_integers.to_integer";
   end Signed_Conversions;

   generic
      type Int is mod <>;
   package Unsigned_Conversions is
      function To_Big_Integer (Arg : Int) return Valid_Big_Integer
        with Import, Convention => Intrinsic, External_Name => "big_integers.from_integer";
      function From_Big_Integer (Arg : Valid_Big_Integer) return Int
        with Import, Convention => Intrinsic, External_Name => "big_integers.to_integer";
   end Unsigned_Conversions;

   function To_String (Arg : Valid_Big_Integer; Width : Field := 0; Base : Number_Base := 10) return String
     with Import, Convention => Intrinsic, External_Name => "big_integers.to_string";
   function From_String (Arg : String) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.from_string";
   function From_Universal_Image (Arg : String) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.from_string";
   procedure Put_Image (Buffer : in out Ada.Strings.Text_Buffers.Root_Buffer_Type'Class; Arg : Big_Integer);

   function "+" (L : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.plus";
   function "-" (L : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.negate";
   function "abs" (L : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.abs";
   function "+" (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.add";
   function "-" (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.subtract";
   function "*" (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.multiply";
   function "/" (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.divide";
   function "mod" (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.mod";
   function "rem" (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.rem";
   function "**" (L : Valid_Big_Integer; R : Natural) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.power";
   function Min (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.min";
   function Max (L, R : Valid_Big_Integer) return Valid_Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.max";
   function Greatest_Common_Divisor (L, R : Valid_Big_Integer) return Big_Positive
     with Import, Convention => Intrinsic, External_Name => "big_integers.gcd";
private
   type Big_Integer is new System.Runtime_Handle;
   function Stream_Text (Item : Big_Integer) return String
     with Import, Convention => Intrinsic, External_Name => "big_integers.stream_text";
   function Of_Stream_Text (Text : String) return Big_Integer
     with Import, Convention => Intrinsic, External_Name => "big_integers.from_string";
end Ada.Numerics.Big_Numbers.Big_Integers;
