package body System.Multiprocessors.Dispatching_Domains is
   function Create (First : CPU; Last : CPU_Range) return Dispatching_Domain is
     (if Last < First then 0 else raise Dispatching_Domain_Error with "the only processor cannot leave the system domain");

   function Create (Set : CPU_Set) return Dispatching_Domain is
     (Create (1, (if (for some Member of Set => Member) then 1 else 0)));

   function Get_First_CPU (Domain : Dispatching_Domain) return CPU is (1);
   function Get_Last_CPU (Domain : Dispatching_Domain) return CPU_Range is (CPU_Range (Domain));
   function Get_CPU_Set (Domain : Dispatching_Domain) return CPU_Set is ((1 .. Get_Last_CPU (Domain) => True));

   function Get_Dispatching_Domain
     (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return Dispatching_Domain is
      Checks_T : constant CPU_Range := Get_CPU (T);
   begin
      return System_Dispatching_Domain;
   end Get_Dispatching_Domain;

   procedure Assign_Task
     (Domain : in out Dispatching_Domain; CPU : CPU_Range := Not_A_Specific_CPU;
      T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) is
   begin
      if Domain /= System_Dispatching_Domain then
         raise Dispatching_Domain_Error with "the domain has no processor";
      end if;
      Set_CPU (CPU, T);
   end Assign_Task;

   procedure Delay_Until_And_Set_CPU (Delay_Until_Time : Ada.Real_Time.Time; CPU : CPU_Range) is
   begin
      Set_CPU (CPU);
      delay until Delay_Until_Time;
   end Delay_Until_And_Set_CPU;
end System.Multiprocessors.Dispatching_Domains;
