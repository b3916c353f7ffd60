with Ada.Real_Time;
with Ada.Task_Identification;

--  Divides the processors among groups of tasks. A program that uses this package has at least 8 of them.
--  RM: D.16.1
--  Example:
--     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
--     with System.Multiprocessors; use System.Multiprocessors;
--     pragma Assert (Get_First_CPU (System_Dispatching_Domain) = 1);
package System.Multiprocessors.Dispatching_Domains is

   --  Raised when a domain cannot be made, or a task cannot go to a processor.
   --  RM: D.16.1(23)
   --  Example:
   --     with Ada.Text_IO; use Ada.Text_IO;
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     begin
   --        Set_CPU (System.Multiprocessors.CPU'Last);
   --     exception
   --        when Dispatching_Domain_Error => Put_Line ("no such processor");
   --     end;
   Dispatching_Domain_Error : exception;

   --  A set of processors. Each task belongs to one domain.
   --  RM: D.16.1(16)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     Mine : Dispatching_Domain renames Get_Dispatching_Domain;
   type Dispatching_Domain (<>) is limited private;

   --  The domain of the environment task, with every processor that no other domain has taken.
   --  RM: D.16.1(16)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     pragma Assert (Get_First_CPU (System_Dispatching_Domain) = 1);
   System_Dispatching_Domain : constant Dispatching_Domain;

   --  A domain of the processors First to Last.
   --  Raises: Dispatching_Domain_Error once the main subprogram is called, if a processor is taken or has a task
   --     assigned to it, or if the system domain would be left with none.
   --  RM: D.16.1(23)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     package Domains is
   --        Fast : Dispatching_Domain := Create (First => 3, Last => 4);
   --     end Domains;
   --     with Domains;
   --     procedure Main is
   --     begin
   --        null;
   --     end Main;
   function Create (First : CPU; Last : CPU_Range) return Dispatching_Domain;

   --  The lowest processor of Domain, or CPU'First if it has none.
   --  RM: D.16.1(24)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     pragma Assert (Get_First_CPU (System_Dispatching_Domain) = 1);
   function Get_First_CPU (Domain : Dispatching_Domain) return CPU
     with Import, Convention => Intrinsic, External_Name => "scheduling.first_cpu";

   --  The highest processor of Domain, or Not_A_Specific_CPU if it has none.
   --  RM: D.16.1(24)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     pragma Assert (Get_Last_CPU (System_Dispatching_Domain) = Number_Of_CPUs);
   function Get_Last_CPU (Domain : Dispatching_Domain) return CPU_Range
     with Import, Convention => Intrinsic, External_Name => "scheduling.last_cpu";

   --  True for each processor in the set.
   --  RM: D.16.1(23)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     Set : constant CPU_Set := Get_CPU_Set (System_Dispatching_Domain);
   type CPU_Set is array (CPU range <>) of Boolean;

   --  A domain of the processors in Set.
   --  Raises: Dispatching_Domain_Error as the other Create does.
   --  RM: D.16.1(23)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     package Domains is
   --        Even : Dispatching_Domain := Create (Set => (2 | 4 => True, 3 => False));
   --     end Domains;
   --     with Domains;
   --     procedure Main is
   --     begin
   --        null;
   --     end Main;
   function Create (Set : CPU_Set) return Dispatching_Domain;

   --  The processors of Domain.
   --  RM: D.16.1(24)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     pragma Assert (Get_CPU_Set (System_Dispatching_Domain) (1));
   function Get_CPU_Set (Domain : Dispatching_Domain) return CPU_Set;

   --  The domain of T.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.16.1(25)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     pragma Assert (Get_First_CPU (Get_Dispatching_Domain) = 1);
   function Get_Dispatching_Domain
     (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return Dispatching_Domain
     with Import, Convention => Intrinsic, External_Name => "scheduling.get_domain";

   --  Moves T to Domain, and to one of its processors.
   --  Raises: Dispatching_Domain_Error if Domain is empty or lacks that processor, or T has left the system domain.
   --  RM: D.16.1(26)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     Mine : Dispatching_Domain := Get_Dispatching_Domain;
   --     Assign_Task (Mine, CPU => 1);
   procedure Assign_Task
     (Domain : in out Dispatching_Domain; CPU : CPU_Range := Not_A_Specific_CPU;
      T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task);

   --  Ties T to a processor, or frees it with Not_A_Specific_CPU.
   --  Raises: Dispatching_Domain_Error if the task's domain lacks that processor.
   --  RM: D.16.1(27)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     Set_CPU (1);
   procedure Set_CPU (CPU : CPU_Range; T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task)
     with Import, Convention => Intrinsic, External_Name => "scheduling.set_cpu";

   --  The processor to which T is tied, or Not_A_Specific_CPU.
   --  Raises: Program_Error if T is Null_Task_Id; Tasking_Error if the task has terminated.
   --  Erroneous: if the task object has ceased to exist.
   --  RM: D.16.1(28)
   --  Example:
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     with System.Multiprocessors; use System.Multiprocessors;
   --     pragma Assert (Get_CPU = Not_A_Specific_CPU);
   function Get_CPU (T : Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task) return CPU_Range
     with Import, Convention => Intrinsic, External_Name => "scheduling.get_cpu";

   --  Waits until the given time, and wakes tied to a processor.
   --  Raises: Dispatching_Domain_Error if the task's domain lacks that processor.
   --  Blocks: until Delay_Until_Time.
   --  Bounded error: to call it in a protected action.
   --  RM: D.16.1(29)
   --  Example:
   --     with Ada.Real_Time; use Ada.Real_Time;
   --     with System.Multiprocessors.Dispatching_Domains; use System.Multiprocessors.Dispatching_Domains;
   --     Delay_Until_And_Set_CPU (Clock + Milliseconds (10), 1);
   procedure Delay_Until_And_Set_CPU (Delay_Until_Time : Ada.Real_Time.Time; CPU : CPU_Range)
     with Nonblocking => False;
private
   --  A domain goes by the number of its first processor. The system domain is 0, and an empty one is -1.
   type Dispatching_Domain is range -1 .. 2**16 - 1;
   System_Dispatching_Domain : constant Dispatching_Domain := 0;
end System.Multiprocessors.Dispatching_Domains;
