package body Ada.Decimal is
   procedure Divide
     (Dividend : Dividend_Type; Divisor : Divisor_Type; Quotient : out Quotient_Type; Remainder : out Remainder_Type)
   is
      --  Exact, as it works on the counts of deltas.
      function Rest
        (Dividend : Dividend_Type; Divisor : Divisor_Type; Quotient : Quotient_Type;
         Dividend_Scale, Product_Scale, Result_Scale : Integer) return Remainder_Type
        with Import, Convention => Intrinsic, External_Name => "decimal.remainder";
   begin
      Quotient := Quotient_Type (Dividend / Divisor);
      Remainder :=
        Rest (Dividend, Divisor, Quotient, Dividend_Type'Scale, Divisor_Type'Scale + Quotient_Type'Scale,
              Remainder_Type'Scale);
   end Divide;
end Ada.Decimal;
