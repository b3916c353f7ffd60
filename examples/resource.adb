--  A lock built from a protected type, after the Resource example of RM 9.4. Three authors share one printer.
--  Callers of Seize queue while the printer is held, and are served in the order of their arrival.
with Ada.Text_IO; use Ada.Text_IO;

procedure Resource is
   protected type Lock is
      entry Seize;
      procedure Release;
      function Waiting return Natural;
   private
      Free : Boolean := True;
   end Lock;

   protected body Lock is
      entry Seize when Free is
      begin
         Free := False;
      end Seize;

      procedure Release is
      begin
         Free := True;
      end Release;

      function Waiting return Natural is (Seize'Count);
   end Lock;

   Printer : Lock;

   task type Author (Number : Positive);

   task body Author is
   begin
      delay 0.1 * Number;
      Printer.Seize;
      Put_Line ("author" & Number'Image & " prints");
      delay 0.5;
      Put_Line ("author" & Number'Image & " is done, with" & Printer.Waiting'Image & " waiting");
      Printer.Release;
   end Author;

   First  : Author (1);
   Second : Author (2);
   Third  : Author (3);
begin
   null;
end Resource;
