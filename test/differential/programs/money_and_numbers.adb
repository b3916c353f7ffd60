with Ada.Complex_Text_IO, Ada.Decimal, Ada.Text_IO.Editing;
with Ada.Numerics.Big_Numbers.Big_Integers;
with Ada.Numerics.Big_Numbers.Big_Reals;        use Ada.Numerics.Big_Numbers.Big_Reals;
with Ada.Numerics.Complex_Elementary_Functions; use Ada.Numerics.Complex_Elementary_Functions;
with Ada.Numerics.Complex_Types;                use Ada.Numerics.Complex_Types;
with Ada.Text_IO;                               use Ada.Text_IO;
procedure Money_And_Numbers is
   type Money is delta 0.001 digits 12;
   type Share is delta 0.1 digits 6;
   package Output is new Editing.Decimal_Output (Money);
   procedure Divide is new Ada.Decimal.Divide (Money, Money, Share, Money);
   package Floats is new Float_Conversions (Float);
   package Fixed is new Fixed_Conversions (Duration);

   procedure Show (Picture : String; Currency : String := "$") is
      type Amounts is array (Positive range <>) of Money;
   begin
      for Amount of Amounts'(0.0, 0.2, 12.0, -1234.565, 123456.78) loop
         begin
            Put ('[' & Output.Image (Amount, Editing.To_Picture (Picture), Currency) & ']');
         exception
            when Layout_Error => Put ("[layout]");
         end;
      end loop;
      New_Line;
   end Show;

   procedure Show (X : Complex) is
   begin
      Ada.Complex_Text_IO.Put (X, Fore => 3, Aft => 3, Exp => 0);
   end Show;

   Quotient : Share;
   Rest     : Money;
   Z        : Complex;
   Last     : Positive;
   Field    : String (1 .. 20);
   Third    : constant Big_Real := To_Real (1) / To_Real (3);
begin
   Show ("-###**_***_**9.99", "FF");
   Show ("-$**_***_**9.99", "FF");
   Show ("-$$$$$$$.$$");
   Show ("###_###_##9.99", "CHF");
   Show ("z(3)_ZZ9.99CR");
   Show ("+++_++9.9");
   Show ("<<<<_<<9.99>");
   Show ("9999V99");
   Show ("$$$$_$$9.99DB");
   Put_Line (Editing.Valid ("9Z.99")'Image & Editing.Valid ("**9", True)'Image & Editing.Valid ("+9-")'Image);

   Divide (10.0, 3.0, Quotient, Rest);
   Put_Line (Quotient'Image & Rest'Image);

   Ada.Complex_Text_IO.Get (" ( 0.5, -2.0) and more", Z, Last);
   Ada.Complex_Text_IO.Put (Field, Z, Aft => 1, Exp => 0);
   Put_Line (Field & Last'Image);
   for Pass in 1 .. 2 loop
      Show (Sqrt (Z)); Show (Log (Z)); Show (Exp (Z)); Show (Z**Z); New_Line;
      Show (Sin (Z)); Show (Cos (Z)); Show (Tan (Z)); Show (Cot (Z)); New_Line;
      Show (Arcsin (Z)); Show (Arccos (Z)); Show (Arctan (Z)); Show (Arccot (Z)); New_Line;
      Show (Sinh (Z)); Show (Cosh (Z)); Show (Tanh (Z)); Show (Coth (Z)); New_Line;
      Show (Arcsinh (Z)); Show (Arccosh (Z)); Show (Arctanh (Z)); Show (Arccoth (Z)); New_Line;
      Z := (-1.5, 0.25);
   end loop;

   Put_Line (To_Quotient_String (Third + 0.25) & To_String (Third**(-2)) & Third'Image & " " & Boolean'Image (Third < 0.4));
   Put_Line (To_Quotient_String (Floats.To_Big_Real (0.375)) & Floats.From_Big_Real (Third)'Image);
   Put_Line (To_Quotient_String (Fixed.To_Big_Real (1.5)) & Fixed.From_Big_Real (From_Quotient_String ("5/4"))'Image);
end Money_And_Numbers;
