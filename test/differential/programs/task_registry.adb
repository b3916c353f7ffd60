with Ada.Dynamic_Priorities;
with Ada.Task_Attributes;
with Ada.Task_Identification; use Ada.Task_Identification;
with Ada.Text_IO;             use Ada.Text_IO;
procedure Task_Registry is
   package Calls is new Ada.Task_Attributes (Natural, Initial_Value => 0);

   task Server is
      entry Serve (Caller_Is_Main : out Boolean);
   end Server;
   task body Server is
   begin
      loop
         accept Serve (Caller_Is_Main : out Boolean) do
            Caller_Is_Main := Serve'Caller = Environment_Task;
            Calls.Set_Value (Calls.Value (Serve'Caller) + 1, Serve'Caller);
         end Serve;
      end loop;
   end Server;
   Nobody  : Task_Id;
   Is_Main : Boolean;
begin
   Server.Serve (Is_Main);
   Server.Serve (Is_Main);
   Put_Line (Is_Main'Image & Calls.Value'Image & Calls.Value (Server'Identity)'Image);
   Calls.Reinitialize;
   Ada.Dynamic_Priorities.Set_Priority (10, Server'Identity);
   Put_Line (Calls.Value'Image & Ada.Dynamic_Priorities.Get_Priority (Server'Identity)'Image);
   Abort_Task (Server'Identity);
   delay 0.05;
   Put_Line (Is_Callable (Server'Identity)'Image & Is_Terminated (Server'Identity)'Image & Image (Nobody));
   Put_Line (Is_Callable (Nobody)'Image);
exception
   when Program_Error => Put_Line ("no task");
end Task_Registry;
