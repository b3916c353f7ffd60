with Ada.Iterator_Interfaces;
with Ada.Text_IO; use Ada.Text_IO;
procedure Countdown_Iterator is
   package Countdowns is
      type Cursor is record
         Value : Integer;
      end record;
      function Has_Element (Position : Cursor) return Boolean is (Position.Value >= 0);
      package Iterators is new Ada.Iterator_Interfaces (Cursor, Has_Element);

      type Countdown is new Iterators.Forward_Iterator with record
         From, Step : Positive;
      end record;
      overriding function First (Object : Countdown) return Cursor is (Value => Object.From);
      overriding function Next (Object : Countdown; Position : Cursor) return Cursor is
        (Value => Position.Value - Object.Step);
   end Countdowns;
   Launch : constant Countdowns.Countdown := (From => 10, Step => 3);
begin
   for Position in Launch loop
      Put (Position.Value'Image);
   end loop;
   Put_Line (" lift-off");
end Countdown_Iterator;
