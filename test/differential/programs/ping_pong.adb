with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
with Ada.Text_IO;                  use Ada.Text_IO;
procedure Ping_Pong is
   Ping_Turn, Pong_Turn : Suspension_Object;
   task Pong;
   task body Pong is
   begin
      for Round in 1 .. 3 loop
         Suspend_Until_True (Pong_Turn);
         Put_Line ("pong");
         Set_True (Ping_Turn);
      end loop;
   end Pong;
begin
   for Round in 1 .. 3 loop
      Put ("ping ");
      Set_True (Pong_Turn);
      Suspend_Until_True (Ping_Turn);
   end loop;
   Put_Line (Current_State (Ping_Turn)'Image);
end Ping_Pong;
