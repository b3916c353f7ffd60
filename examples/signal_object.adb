--  A signal that lets one waiting task through, after the Signal_Object of Miranda and Schonberg's book on GNAT.
--
--  It shows the eggshell model. Signal opens the barrier, and the queued call of Wait is served before anyone
--  else can enter the object. So while a task waits, Is_Open never sees the signal.
with Ada.Text_IO; use Ada.Text_IO;

procedure Signal_Object is
   protected type Turnstile is
      entry Wait;
      procedure Signal;
      function Is_Open return Boolean;
   private
      Signalled : Boolean := False;
   end Turnstile;

   protected body Turnstile is
      entry Wait when Signalled is
      begin
         Signalled := False;
      end Wait;

      procedure Signal is
      begin
         Signalled := True;
      end Signal;

      function Is_Open return Boolean is (Signalled);
   end Turnstile;

   Gate : Turnstile;

   task Visitor;

   task body Visitor is
   begin
      Gate.Wait;
      delay 0.1;
      Put_Line ("the visitor is through");
   end Visitor;

   procedure Try_To_Pass is
   begin
      select
         Gate.Wait;
         Put_Line ("a conditional call passes");
      else
         Put_Line ("a conditional call finds the barrier closed");
      end select;
   end Try_To_Pass;
begin
   delay 0.1;
   Gate.Signal;
   Put_Line ("open after a signal with a task waiting: " & Gate.Is_Open'Image);
   delay 0.2;
   Try_To_Pass;

   Gate.Signal;
   Put_Line ("open after a signal with no task waiting: " & Gate.Is_Open'Image);
   Try_To_Pass;
end Signal_Object;
