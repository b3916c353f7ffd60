--  An array inside a protected object, after the Shared_Array example of RM 9.4. A procedure has the object to
--  itself; functions only read, so any number of them may run at once.
with Ada.Text_IO; use Ada.Text_IO;

procedure Shared_Array is
   type Row is range 1 .. 6;
   type Column_Of_Numbers is array (Row) of Natural;

   protected Squares is
      function Component (At_Row : Row) return Natural;
      procedure Set_Component (At_Row : Row; To : Natural);
   private
      Cells : Column_Of_Numbers := (others => 0);
   end Squares;

   protected body Squares is
      function Component (At_Row : Row) return Natural is (Cells (At_Row));

      procedure Set_Component (At_Row : Row; To : Natural) is
      begin
         Cells (At_Row) := To;
      end Set_Component;
   end Squares;

   task type Filler (From, To : Row);

   task body Filler is
   begin
      for Each in From .. To loop
         Squares.Set_Component (Each, Natural (Each) ** 2);
      end loop;
   end Filler;
begin
   --  The block is the master of the two tasks: it is left only when both have terminated.
   declare
      Upper : Filler (1, 3);
      Lower : Filler (4, 6);
   begin
      null;
   end;

   for Each in Row loop
      Put_Line (Each'Image & " squared is" & Squares.Component (Each)'Image);
   end loop;
end Shared_Array;
