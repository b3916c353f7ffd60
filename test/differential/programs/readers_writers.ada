generic
   type Item is private;
   Initial : Item;
package Shared_Values is
   procedure Read (Process : not null access procedure (Value : Item));
   procedure Write (Value : Item);
   function Most_Readers return Natural;
end Shared_Values;

with Ada.Finalization;
package body Shared_Values is
   Stored : Item := Initial with Volatile;

   protected Control is
      entry Start_Read;
      procedure Stop_Read;
      entry Start_Write;
      procedure Stop_Write;
      function Peak return Natural;
   private
      Readers, Most : Natural := 0;
      Writing       : Boolean := False;
   end Control;

   protected body Control is separate;

   type Read_Lock is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Initialize (Lock : in out Read_Lock);
   overriding procedure Finalize (Lock : in out Read_Lock);
   overriding procedure Initialize (Lock : in out Read_Lock) is
   begin
      Control.Start_Read;
   end Initialize;
   overriding procedure Finalize (Lock : in out Read_Lock) is
   begin
      Control.Stop_Read;
   end Finalize;

   procedure Read (Process : not null access procedure (Value : Item)) is
      Lock : Read_Lock;
      pragma Unreferenced (Lock);
   begin
      Process (Stored);
   end Read;

   procedure Write (Value : Item) is
   begin
      Control.Start_Write;
      Stored := Value;
      Control.Stop_Write;
   end Write;

   function Most_Readers return Natural is (Control.Peak);
end Shared_Values;

separate (Shared_Values)
protected body Control is
   entry Start_Read when not Writing and Start_Write'Count = 0 is
   begin
      Readers := Readers + 1;
      Most := Natural'Max (Most, Readers);
   end Start_Read;
   procedure Stop_Read is
   begin
      Readers := Readers - 1;
   end Stop_Read;
   entry Start_Write when not Writing and Readers = 0 is
   begin
      Writing := True;
   end Start_Write;
   procedure Stop_Write is
   begin
      Writing := False;
   end Stop_Write;
   function Peak return Natural is (Most);
end Control;

with Ada.Text_IO;
with Shared_Values;
procedure Readers_Writers is
   package Score is new Shared_Values (Integer, 1);
   task type Reader (Tenths : Natural);
   task body Reader is
      procedure Look (Value : Integer) is
      begin
         Ada.Text_IO.Put_Line ("reader" & Natural'Image (Tenths) & " sees" & Integer'Image (Value));
         delay Duration (0.2);
      end Look;
   begin
      delay Duration (Float (Tenths) / 20.0);
      Score.Read (Look'Access);
   end Reader;
   A : Reader (0);
   B : Reader (1);
   C : Reader (3);
begin
   delay 0.1;
   Score.Write (2);
   delay 0.1;
   Ada.Text_IO.Put_Line ("at once:" & Score.Most_Readers'Img);
end Readers_Writers;
