/** The aspects of tasks, protected objects and shared variables. Most may be written as pragmas too. */
import { tableOf } from "./topic";

const HANDLER_RAISES = "Program_Error if the interrupt is reserved, or the ceiling is not an interrupt priority.";

export const ASPECTS = tableOf([
  {
    name: "Priority",
    profile: "with Priority => Integer_Expression",
    effect:
      "The base priority of a task or of the main subprogram, or the ceiling of a protected object. A larger number " +
      "is more urgent. A task with none takes that of the task that creates it.",
    raises:
      "Constraint_Error if the value is outside System.Priority. Under Ceiling_Locking, Program_Error in a caller " +
      "whose priority is above the ceiling.",
    rm: "D.1(6.2), D.3(8)",
    example: `
      with Ada.Dynamic_Priorities; use Ada.Dynamic_Priorities;
      task Urgent with Priority => 20;
      task body Urgent is
      begin
         pragma Assert (Get_Priority = 20);
      end Urgent;`,
  },
  {
    name: "Interrupt_Priority",
    profile: "with Interrupt_Priority => Integer_Expression",
    effect:
      "Like Priority, for a task or protected unit, but it may also be one of the priorities that hold off " +
      "interrupts. A unit may have only one of the two aspects.",
    raises: "Constraint_Error if the value is outside System.Any_Priority.",
    rm: "D.1(6.4)",
    example: `
      with System;
      task Driver with Interrupt_Priority => System.Interrupt_Priority'Last;
      task body Driver is begin null; end Driver;`,
  },
  {
    name: "CPU",
    profile: "with CPU => CPU_Range_Expression",
    effect: "The processor on which a task runs. Not_A_Specific_CPU leaves the choice to the system.",
    raises: "Tasking_Error in the activator, if there is no such processor.",
    rm: "D.16(8)",
    example: `
      task Pinned with CPU => 1;
      task body Pinned is begin null; end Pinned;`,
  },
  {
    name: "Dispatching_Domain",
    profile: "with Dispatching_Domain => Domain_Expression",
    effect: "The set of processors on which a task may run. A task with none joins the domain of its activator.",
    raises: "Tasking_Error in the activator, if the task's CPU is not in the domain.",
    rm: "D.16.1(17)",
    example: `
      with System.Multiprocessors.Dispatching_Domains;
      use System.Multiprocessors.Dispatching_Domains;
      task Roamer with Dispatching_Domain => System_Dispatching_Domain;
      task body Roamer is begin null; end Roamer;`,
  },
  {
    name: "Relative_Deadline",
    profile: "with Relative_Deadline => Time_Span_Expression",
    effect: "Sets a task's first deadline, this long after its creation. Deadlines matter under EDF dispatching.",
    rm: "D.2.6(9.2)",
    example: `
      with Ada.Real_Time; use Ada.Real_Time;
      task Sampler with Relative_Deadline => Milliseconds (20);
      task body Sampler is begin null; end Sampler;`,
  },
  {
    name: "Storage_Size",
    profile: "with Storage_Size => Integer_Expression",
    effect: "The storage elements to set aside for a task, mainly for its stack, or for the pool of an access type.",
    raises: "Storage_Error if that much cannot be had, or when it runs out.",
    rm: "13.3(65.2)",
    example: `
      task Deep with Storage_Size => 1_000_000;
      task body Deep is begin null; end Deep;`,
  },
  {
    name: "Synchronization",
    profile: "with Synchronization => By_Entry | By_Protected_Procedure | Optional",
    effect:
      "Says how a procedure of a synchronized interface must be implemented. A procedure that is By_Entry may be " +
      "the target of a requeue.",
    rm: "9.5(13)",
    example: `
      package Services is
         type Service is synchronized interface;
         procedure Wait (S : in out Service) is abstract
           with Synchronization => By_Entry;
      end Services;
      task Server is new Services.Service with entry Wait; end Server;
      task body Server is begin accept Wait; end Server;
      Server.Wait;`,
  },
  {
    name: "Nonblocking",
    profile: "with Nonblocking [=> Boolean_Expression]",
    effect:
      "Promises that a unit holds no potentially blocking operation and calls only what is nonblocking too. The " +
      "promise is checked, so the unit is safe to call in a protected action.",
    boundedError: "to call back into a protected object from one of its own actions, which this check cannot see.",
    rm: "9.5(21)",
    example: `
      function Twice (N : Integer) return Integer is (2 * N)
        with Nonblocking;
      pragma Assert (Twice (21) = 42);`,
  },
  {
    name: "Exclusive_Functions",
    profile: "with Exclusive_Functions [=> Boolean_Expression]",
    effect: "The functions of a protected object hold its lock alone, as its procedures do. Without it they share it.",
    rm: "9.5.1(2.2)",
    example: `
      protected Cache with Exclusive_Functions is
         function Size return Natural;
      end Cache;
      protected body Cache is
         function Size return Natural is (0);
      end Cache;`,
  },
  {
    name: "Max_Entry_Queue_Length",
    profile: "with Max_Entry_Queue_Length => Static_Integer",
    effect: "The most calls that may wait on an entry, or on each entry of a task or protected unit. -1 is no limit.",
    raises: "Program_Error in the call or requeue that would make the queue longer.",
    rm: "D.4(16)",
    example: `
      task Server is
         entry Ping with Max_Entry_Queue_Length => 1;
      end Server;
      task body Server is begin accept Ping; end Server;
      Server.Ping;`,
  },
  {
    name: "Attach_Handler",
    profile: "with Attach_Handler => Interrupt_Id_Expression",
    effect:
      "Makes a protected procedure with no parameters the handler of an interrupt, for as long as its object " +
      "exists. The protected unit must be declared at library level.",
    raises: HANDLER_RAISES,
    boundedError: "for the handler to call Current_Task.",
    rm: "C.3.1(6.3)",
    example: `
      with Ada.Interrupts.Names;
      package Buttons is
         protected Button is
            procedure Press with Attach_Handler => Ada.Interrupts.Names.SIGUSR1;
         end Button;
      end Buttons;
      package body Buttons is
         protected body Button is
            procedure Press is null;
         end Button;
      end Buttons;
      with Buttons;
      procedure Main is begin null; end Main;`,
  },
  {
    name: "Interrupt_Handler",
    profile: "with Interrupt_Handler",
    effect:
      "Lets Ada.Interrupts.Attach_Handler attach this protected procedure, which has no parameters, at run time. " +
      "The protected unit must be declared at library level.",
    raises: HANDLER_RAISES,
    boundedError: "for the handler to call Current_Task.",
    rm: "C.3.1(6.2)",
    example: `
      package Buttons is
         protected Button is
            procedure Press with Interrupt_Handler;
         end Button;
      end Buttons;
      package body Buttons is
         protected body Button is
            procedure Press is null;
         end Button;
      end Buttons;
      with Ada.Interrupts.Names, Buttons; use Ada.Interrupts;
      procedure Main is
      begin
         Attach_Handler (Buttons.Button.Press'Access, Names.SIGUSR1);
      end Main;`,
  },
  {
    name: "Atomic",
    profile: "with Atomic [=> Boolean_Expression]",
    effect:
      "Each read and each write of the object is indivisible, and all tasks see them in one order, so they are no " +
      "data race. N := N + 1 is still a read and then a write, and another task may come between them.",
    blocks: "never.",
    rm: "C.6(6.2)",
    example: `
      Done : Boolean := False with Atomic;
      task Poller;
      task body Poller is
      begin
         while not Done loop delay 0.01; end loop;
      end Poller;
      Done := True;`,
  },
  {
    name: "Atomic_Components",
    profile: "with Atomic_Components [=> Boolean_Expression]",
    effect: "Each component of the array is atomic. The array as a whole is not.",
    blocks: "never.",
    rm: "C.6(6.6)",
    example: `
      type Flags is array (1 .. 2) of Boolean with Atomic_Components;
      Wants : Flags := (others => False);
      Wants (1) := True;`,
  },
  {
    name: "Volatile",
    profile: "with Volatile [=> Boolean_Expression]",
    effect:
      "Each read and write of the object goes to memory, as a device register needs. It does not make them " +
      "indivisible: for a variable that tasks share, use Atomic or a protected object.",
    erroneous: "for one task to write it while another uses it, with nothing to order the two.",
    rm: "C.6(6.4), 9.10(11)",
    example: `
      Status : Integer := 0 with Volatile;
      Status := 1;`,
  },
  {
    name: "Volatile_Components",
    profile: "with Volatile_Components [=> Boolean_Expression]",
    effect: "Each component of the array is volatile.",
    erroneous: "for one task to write a component while another uses it, with nothing to order the two.",
    rm: "C.6(6.7)",
    example: `
      type Registers is array (1 .. 4) of Integer with Volatile_Components;
      Bank : Registers := (others => 0);`,
  },
  {
    name: "Independent",
    profile: "with Independent [=> Boolean_Expression]",
    effect: "A task may write the object while another writes its neighbour in memory, even in a packed record.",
    rm: "C.6(6.3)",
    example: `
      type Flag is new Boolean with Independent;
      Left, Right : Flag := False;`,
  },
  {
    name: "Independent_Components",
    profile: "with Independent_Components [=> Boolean_Expression]",
    effect: "Different tasks may write different components of the array or record at the same time.",
    rm: "C.6(6.9)",
    example: `
      type Results is array (1 .. 8) of Boolean with Independent_Components;
      Done : Results := (others => False);`,
  },
]);
