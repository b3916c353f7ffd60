--  A starving writer: two readers whose visits overlap keep it out for ever. Explore shows the way in and the cycle.
with Ada.Text_IO; use Ada.Text_IO;

procedure Starving_Writer is
   protected Library is
      entry Start_Reading;
      procedure Stop_Reading;
      entry Start_Writing;
      procedure Stop_Writing;
   private
      Readers : Natural := 0;
      Writing : Boolean := False;
   end Library;

   protected body Library is
      --  The cure is to add "and Start_Writing'Count = 0" to this barrier.
      entry Start_Reading when not Writing is
      begin
         Readers := Readers + 1;
      end Start_Reading;

      procedure Stop_Reading is
      begin
         Readers := Readers - 1;
      end Stop_Reading;

      entry Start_Writing when not Writing and Readers = 0 is
      begin
         Writing := True;
      end Start_Writing;

      procedure Stop_Writing is
      begin
         Writing := False;
      end Stop_Writing;
   end Library;

   task type Reader;
   task Writer;

   task body Reader is
   begin
      loop
         Library.Start_Reading;
         Put_Line ("reading");
         delay 1.0;
         Library.Stop_Reading;
      end loop;
   end Reader;

   task body Writer is
   begin
      loop
         delay 1.0;
         Library.Start_Writing;
         Put_Line ("writing");
         Library.Stop_Writing;
      end loop;
   end Writer;

   Ann, Bob : Reader;
begin
   null;
end Starving_Writer;
