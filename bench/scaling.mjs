// How time and memory grow when the input is ten times the size.
import { median, oursWithMemory, printHeader, printRow, repeat, scratchFile, secondsText } from "./measure.mjs";

const lines = (count, line) => repeat(count, (_, index) => line(index + 1)).join("\n");

const tasks = (count) => `
procedure Main is
   task type Sleeper;
   task body Sleeper is
   begin
      delay 1.0;
   end Sleeper;
   Sleepers : array (1 .. ${count}) of Sleeper;
begin
   null;
end Main;`;

const queue = (count) => `
procedure Main is
   protected Gate is
      entry Wait;
   private
      Open : Boolean := False;
   end Gate;
   protected body Gate is
      entry Wait when Open or Wait'Count = ${count} is
      begin
         Open := True;
      end Wait;
   end Gate;
   task type Caller;
   task body Caller is
   begin
      Gate.Wait;
   end Caller;
   Callers : array (1 .. ${count}) of Caller;
begin
   null;
end Main;`;

const tenLineProcedure = (number) => `
   procedure Step_${number} (Value : in out Integer) is
      Half : constant Integer := Value / 2;
   begin
      if Half > ${number} then
         Value := Half + Total;
      else
         Total := Total + Value mod ${number};
      end if;
   end Step_${number};`;

const longFile = (count) => `
procedure Main is
   Total : Integer := 0;
${lines(count / 10, tenLineProcedure)}
begin
   Step_1 (Total);
end Main;`;

const callChain = (depth) => `
procedure Main is
   procedure Link_0 is begin delay 1.0; end Link_0;
${lines(depth, (number) => `   procedure Link_${number} is begin Link_${number - 1}; end Link_${number};`)}
   protected Guard is
      procedure Work;
   end Guard;
   protected body Guard is
      procedure Work is begin Link_${depth}; end Work;
   end Guard;
begin
   Guard.Work;
end Main;`;

/** Each rendezvous is at least five events: the call, the accept, its end, and two switches. */
const events = (count) => `
procedure Main is
   task Server is
      entry Step;
   end Server;
   task body Server is
   begin
      loop
         select accept Step; or terminate; end select;
      end loop;
   end Server;
begin
   for Round in 1 .. ${count / 5} loop
      Server.Step;
   end loop;
end Main;`;

const cases = [
  { name: "tasks", action: "run", program: tasks, size: 10_000 },
  { name: "callers in one queue", action: "run", program: queue, size: 10_000 },
  { name: "events", action: "run", program: events, size: 1_000_000 },
  { name: "lines in one file", action: "check", program: longFile, size: 2_000 },
  { name: "calls in a blocking chain", action: "check", program: callChain, size: 100 },
];

export function scaling(rounds) {
  printHeader("case", "size", "time", "peak memory", "ten times the size", "peak memory");
  for (const { name, action, program, size } of cases) {
    const figures = [size, 10 * size].flatMap((count) => {
      const file = scratchFile("main.adb", program(count));
      const results = repeat(rounds, () => oursWithMemory(action, file));
      const megabytes = median(results.map((result) => result.megabytes));
      return [secondsText(median(results.map((result) => result.seconds))), `${megabytes.toFixed(0)} MB`];
    });
    printRow(`\`${action}\`: ${name}`, size.toLocaleString("en"), ...figures);
  }
}
