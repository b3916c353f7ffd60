/** Programs with one mistake, the title of its fix, and some text that the fix must leave. */

function main(declarations: string): string {
  return `procedure Main is${declarations}\nbegin\n   null;\nend Main;\n`;
}

function implementer(operations: string, unit: string, body: string): string {
  return main(`
   package Queues is
      type Item is range 1 .. 9;
      type Queue is synchronized interface;
      ${operations}
   end Queues;
   ${unit}
   ${body}`);
}

const PUT = "procedure Put (Q : in out Queue; It : out Item) is abstract;";

export const FIX_CASES = [
  {
    title: "Write the body of Teller",
    wrong: main(`
   task Teller is
      entry Pay (Sum : Positive);
      entry Close;
   end Teller;`),
    written: `
      loop
         select
            accept Pay (Sum : Positive) do
               null;
            end Pay;
         or
            accept Close;
         or
            terminate;
         end select;
      end loop;`,
  },
  {
    title: "Change to Seize'Caller",
    wrong: `with Ada.Task_Identification; use Ada.Task_Identification;\n${main(`
   protected Lock is
      entry Seize (Owner : out Task_Id);
   end Lock;
   protected body Lock is
      entry Seize (Owner : out Task_Id) when True is begin Owner := Current_Task; end Seize;
   end Lock;`)}`,
    written: "Owner := Seize'Caller;",
  },
  {
    title: "Rename Amount to Sum",
    wrong: main(`
   procedure Pay (Sum : in out Integer);
   procedure Pay (Amount : in out Integer) is begin Amount := Amount + 1; end Pay;`),
    written: "(Sum : in out Integer) is begin Sum := Sum + 1;",
  },
  {
    title: "Change Put to an entry",
    wrong: implementer(
      PUT.replace("abstract", "abstract with Synchronization => By_Entry"),
      "protected Box is new Queues.Queue with procedure Put (It : out Queues.Item); end Box;",
      "protected body Box is procedure Put (It : out Queues.Item) is begin It := 1; end Put; end Box;",
    ),
    written: "protected body Box is entry Put (It : out Queues.Item) when True is begin",
  },
  {
    title: "Write the body of Store",
    wrong: main(`
   protected Store is
      function Get (Key : Integer := 1) return String;
      entry Wait (Boolean) (Index : out Integer);
   end Store; -- no body`),
    written: "      entry Wait (for Family_Index in Boolean) (Index : out Integer) when True is\n      begin",
  },
  {
    title: "Write the body of Worker",
    wrong: main(`
   package Crew is
      task type Worker;
   end Crew;`),
    written: "   package body Crew is\n      task body Worker is",
  },
  {
    title: "Write the body of Clerk",
    wrong: "package Desk is\n   task Clerk;\nend Desk;\npackage body Desk is -- empty\nend Desk;\n",
    written: "-- empty\n\n   task body Clerk is",
  },
  {
    title: "Write the body of Clear",
    wrong: main(`
   protected Store is
      procedure Clear;
   end Store;
   protected body Store is
   end Store;`),
    written: "      procedure Clear is\n      begin\n         null;\n      end Clear;\n   end Store;",
  },
  {
    title: "Add the missing operations",
    wrong: implementer(
      `procedure Put (Q : in out Queue; It : Item := 1) is abstract with Synchronization => By_Entry;
      function Last (Q : Queue; Other : access constant Queue'Class) return Item is abstract;`,
      "protected Box is new Queues.Queue with\n   end Box;",
      "protected body Box is\n   end Box;",
    ),
    written: "with\n      overriding entry Put (It : Main.Queues.Item := 1);",
  },
  {
    title: "Add Put to Box",
    wrong: implementer(PUT, "task Box is new Queues.Queue with\n   end Box;", "task body Box is begin null; end Box;"),
    written: "overriding entry Put (It : out Main.Queues.Item);",
  },
  {
    title: 'Change the mode of It to "out"',
    wrong: implementer(
      PUT,
      "protected Box is new Queues.Queue with procedure Put (It : Queues.Item); end Box;",
      "protected body Box is procedure Put (It : in Queues.Item) is null; end Box;",
    ),
    written: "(It : out Queues.Item) is null",
  },
  {
    title: 'Change the mode of N to "in out"',
    wrong: main(`
   task Server is entry Swap (N : in out Integer); end Server;
   task body Server is begin accept Swap (N : Integer); end Server;`),
    written: "accept Swap (N : in out Integer)",
  },
  {
    title: 'Change to "overriding"',
    wrong: implementer(
      PUT,
      "task Box is new Queues.Queue with not overriding entry Put (It : out Queues.Item); end Box;",
      "task body Box is begin null; end Box;",
    ),
    written: "with overriding entry Put",
  },
  {
    title: 'Remove "overriding"',
    wrong: main(`
   task Server is overriding entry Go; end Server;
   task body Server is begin null; end Server;`),
    written: "is entry Go;",
  },
  {
    title: "Move Count to the private part",
    wrong: main(`
   protected Store is
      procedure Clear;
      Count : Natural := 0;
   end Store;
   protected body Store is
      procedure Clear is begin Count := 0; end Clear;
   end Store;`),
    written: "      procedure Clear;\n   private\n      Count : Natural := 0;\n   end Store;",
  },
  {
    title: "Move Total to the private part",
    wrong: main(`
   protected Store is
      procedure Clear;
   private
      Count : Natural := 0;
   end Store;
   protected body Store is
      Total : Natural;
      procedure Clear is begin Total := Count; end Clear;
   end Store;`),
    written: "      Total : Natural;\n   end Store;\n   protected body Store is\n      procedure",
  },
];
