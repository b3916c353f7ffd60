--  The limits of decimal types, and a division that gives its remainder too.
--  RM: F.2
package Ada.Decimal with Pure is
   Max_Scale          : constant := 38;
   Min_Scale          : constant := -38;
   Min_Delta          : constant := 10.0**(-Max_Scale);
   Max_Delta          : constant := 10.0**(-Min_Scale);
   Max_Decimal_Digits : constant := 38;

   generic
      type Dividend_Type is delta <> digits <>;
      type Divisor_Type is delta <> digits <>;
      type Quotient_Type is delta <> digits <>;
      type Remainder_Type is delta <> digits <>;
   procedure Divide
     (Dividend : Dividend_Type; Divisor : Divisor_Type; Quotient : out Quotient_Type; Remainder : out Remainder_Type);
end Ada.Decimal;
