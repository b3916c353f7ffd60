with Ada.Exceptions;          use Ada.Exceptions;
with Ada.Task_Identification; use Ada.Task_Identification;
with Ada.Task_Termination;    use Ada.Task_Termination;
package Coroner is
   protected Office is
      procedure Report (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence);
   end Office;
end Coroner;

with Ada.Text_IO;
package body Coroner is
   protected body Office is
      procedure Report (Cause : Cause_Of_Termination; T : Task_Id; X : Exception_Occurrence) is
      begin
         Ada.Text_IO.Put_Line (Cause'Image & (if Cause = Unhandled_Exception then " " & Exception_Message (X) else ""));
      end Report;
   end Office;
end Coroner;

with Ada.Task_Termination; use Ada.Task_Termination;
with Ada.Text_IO;
with Coroner;
procedure Last_Wishes is
   task type Mortal (Fate : Cause_Of_Termination);
   task body Mortal is
   begin
      delay (if Fate = Abnormal then 5.0 else 0.01);
      if Fate = Unhandled_Exception then
         raise Constraint_Error with "bad luck";
      end if;
   end Mortal;
begin
   Set_Dependents_Fallback_Handler (Coroner.Office.Report'Access);
   Ada.Text_IO.Put_Line (Boolean'Image (Current_Task_Fallback_Handler /= null));
   for Fate in Cause_Of_Termination loop
      declare
         Someone : Mortal (Fate);
      begin
         if Fate = Abnormal then
            delay 0.01;
            abort Someone;
         end if;
      end;
      delay 0.02;
   end loop;
   Set_Dependents_Fallback_Handler (null);
end Last_Wishes;
