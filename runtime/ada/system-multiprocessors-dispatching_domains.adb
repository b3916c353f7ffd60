package body System.Multiprocessors.Dispatching_Domains is
   type CPU_List is array (Positive range <>) of CPU;

   function Take (List : CPU_List; Count : Natural) return Dispatching_Domain
     with Import, Convention => Intrinsic, External_Name => "scheduling.create_domain";
   function Has (Domain : Dispatching_Domain; Member : CPU) return Boolean
     with Import, Convention => Intrinsic, External_Name => "scheduling.domain_has";
   procedure Assign (Domain : Dispatching_Domain; CPU : CPU_Range; T : Ada.Task_Identification.Task_Id)
     with Import, Convention => Intrinsic, External_Name => "scheduling.assign_task";

   function Create (First : CPU; Last : CPU_Range) return Dispatching_Domain is
     (Create (CPU_Set'(First .. Last => True)));

   function Create (Set : CPU_Set) return Dispatching_Domain is
      List  : CPU_List (1 .. Set'Length);
      Count : Natural := 0;
   begin
      for Member in Set'Range loop
         if Set (Member) then
            Count := Count + 1;
            List (Count) := Member;
         end if;
      end loop;
      return Take (List, Count);
   end Create;

   function Get_CPU_Set (Domain : Dispatching_Domain) return CPU_Set is
     ((for Member in Get_First_CPU (Domain) .. Get_Last_CPU (Domain) => Has (Domain, Member)));

   procedure Assign_Task
     (Domain : in out Dispatching_Domain; CPU : CPU_Range := Not_A_Specific_CPU;
      T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) is
   begin
      Assign (Domain, CPU, T);
   end Assign_Task;

   procedure Delay_Until_And_Set_CPU (Delay_Until_Time : Ada.Real_Time.Time; CPU : CPU_Range) is
   begin
      if CPU /= Not_A_Specific_CPU and then not Has (Get_Dispatching_Domain, CPU) then
         raise Dispatching_Domain_Error with "CPU" & CPU'Image & " is not in the task's dispatching domain";
      end if;
      delay until Delay_Until_Time;
      Set_CPU (CPU);
   end Delay_Until_And_Set_CPU;
end System.Multiprocessors.Dispatching_Domains;
