--  A protected object that is finalized with a call still in its queue, after the example at RM 9.4(20.b).
--
--  The receptionist requeues its caller on a waiting room of its own, and then goes home. The room ceases to exist,
--  and the caller, here the main program, gets Program_Error. Only a requeue can put a caller in that position.
with Ada.Text_IO; use Ada.Text_IO;

procedure Finalized_Requeue is
   task Receptionist is
      entry Check_In;
   end Receptionist;

   task body Receptionist is
      protected Waiting_Room is
         entry Sit;
      private
         Doctor_Is_In : Boolean := False;
      end Waiting_Room;

      protected body Waiting_Room is
         entry Sit when Doctor_Is_In is
         begin
            null;
         end Sit;
      end Waiting_Room;
   begin
      accept Check_In do
         requeue Waiting_Room.Sit;
      end Check_In;
   end Receptionist;
begin
   Receptionist.Check_In;
   Put_Line ("the doctor will see you now");
exception
   when Program_Error =>
      Put_Line ("Program_Error: the waiting room was finalized while we sat in it");
end Finalized_Requeue;
