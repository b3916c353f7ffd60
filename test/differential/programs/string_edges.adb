--  Every position around the ends of a string, for each operation that takes one.
with Ada.Exceptions;        use Ada.Exceptions;
with Ada.Strings;           use Ada.Strings;
with Ada.Strings.Bounded;
with Ada.Strings.Fixed;     use Ada.Strings.Fixed;
with Ada.Strings.Maps;      use Ada.Strings.Maps;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;           use Ada.Text_IO;
procedure String_Edges is
   package Short is new Bounded.Generic_Bounded_Length (4);
   use Short;
   F : constant String (3 .. 5) := "a b";
   U : constant Unbounded_String := To_Unbounded_String (F);
   B : constant Bounded_String := To_Bounded_String (F);
   Letters : constant Character_Set := To_Set ("ab");

   function Token (From : Positive) return String is
      First, Last : Natural;
   begin
      Find_Token (F, Letters, From, Outside, First, Last);
      return First'Image & Last'Image;
   end Token;

   function Moved (Length : Natural; Choice : Natural) return String is
      Target : String (1 .. Length);
   begin
      Move (" ab ", Target, Truncation'Val (Choice / 3), Alignment'Val (Choice mod 3));
      return Target;
   end Moved;

   function Result (Operation : Positive; I : Positive; J : Natural) return String is
     (case Operation is
         when 1      => Replace_Slice (F, I, J, "XY"),
         when 2      => Delete (F, Positive'Max (I, F'First), Natural'Min (J, F'Last)),
         when 3      => Insert (F, I, J * 'x'),
         when 4      => Overwrite (F, I, J * 'x'),
         when 5      => Index (F, "b", I, Direction'Val (J mod 2))'Image,
         when 6      => Index (F, Letters, I, Membership'Val (J / 2 mod 2), Direction'Val (J mod 2))'Image,
         when 7      => Token (I),
         when 8      => Moved (I - 1, J),
         when 9      => Slice (U, I, J),
         when 10     => To_String (Unbounded_Slice (U, I, J)),
         when 11     => To_String (Replace_Slice (U, I, J, "XY")),
         when 12     => To_String (Delete (U, I, Natural'Min (J, Length (U)))),
         when 13     => To_String (Overwrite (U, I, J * 'x')),
         when 14     => Index (U, "b", I, Direction'Val (J mod 2))'Image,
         when 15     => Slice (B, I, J),
         when 16     => To_String (Replace_Slice (B, I, J, "XY", Truncation'Val (J mod 3))),
         when 17     => To_String (Insert (B, I, "XY", Truncation'Val (J mod 3))),
         when 18     => To_String (Delete (B, I, J)),
         when 19     => To_String (Head (B, I, '.', Truncation'Val (J mod 3))),
         when others => To_String (Tail (B, I, '.', Truncation'Val (J mod 3))));
begin
   for Operation in 1 .. 20 loop
      for I in 1 .. 7 loop
         Put (Operation'Image & I'Image & " ");
         for J in 0 .. 8 loop
            begin
               Put (Result (Operation, I, J) & "|");
            exception
               when Error : others => Put (Tail (Exception_Name (Error), 9) (1 .. 3) & "!|");
            end;
         end loop;
         New_Line;
      end loop;
   end loop;
end String_Edges;
