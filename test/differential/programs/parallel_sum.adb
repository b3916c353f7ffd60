with Ada.Long_Long_Integer_Text_IO;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;
procedure Parallel_Sum is
   Size : constant := 100_000;
   type Numbers is array (Long_Long_Integer range <>) of Long_Long_Integer;
   type Numbers_Access is access Numbers;
   Data : constant Numbers_Access := new Numbers (1 .. Size);

   task type Adder (Values : not null access constant Numbers) with Storage_Size => 64 * 1_024 is
      entry Start (From, To : Long_Long_Integer);
      entry Finish (Sum : out Long_Long_Integer);
   end Adder;
   type Adder_Access is access Adder;
   procedure Free is new Ada.Unchecked_Deallocation (Adder, Adder_Access);

   task body Adder is
      From, To, Sum : Long_Long_Integer := 0;
   begin
      accept Start (From, To : Long_Long_Integer) do
         Adder.From := From;
         Adder.To := To;
      end Start;
      for I in From .. To loop
         Sum := Sum + Values (I);
      end loop;
      accept Finish (Sum : out Long_Long_Integer) do
         Sum := Adder.Sum;
      end Finish;
   end Adder;

   Team        : array (Long_Long_Integer range 0 .. 3) of Adder_Access;
   Part, Total : Long_Long_Integer := 0;
begin
   for I in Data'Range loop
      Data (I) := I**3 / 7;
   end loop;
   for I in Team'Range loop
      Team (I) := new Adder (Data);
      Team (I).Start (I * Size / 4 + 1, (I + 1) * Size / 4);
   end loop;
   for Member of Team loop
      Member.Finish (Part);
      Total := Total + Part;
      while not Member'Terminated loop
         delay 0.001;
      end loop;
      Free (Member);
   end loop;
   Ada.Long_Long_Integer_Text_IO.Put (Total);
   New_Line;
end Parallel_Sum;
