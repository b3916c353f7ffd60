// The metrics of RM C.7.2(20-27). The program's clock is virtual, so each is the wall time that the calls add to a run.
import { median, ours, printHeader, printRow, repeat, scratchFile } from "./measure.mjs";

const CALLS = 1_000_000;

const program = (setUp, statements) => `
with Ada.Task_Attributes;
with Ada.Task_Identification;
procedure Main is
   package Counts is new Ada.Task_Attributes (Integer, 0);
   use Counts;
   task Other is
      entry Stop;
   end Other;
   task body Other is
   begin
      accept Stop;
   end Other;
   Id     : constant Ada.Task_Identification.Task_Id := Other'Identity;
   Seen   : Integer;
   Handle : Attribute_Handle;
begin
   ${setUp}
   for Round in 1 .. ${CALLS} loop
      null; ${statements}
   end loop;
   Other.Stop;
end Main;`;

/** `@` stands for the argument that names the task. `between` restores the state, and is not counted. */
const metrics = [
  { name: "`Value`, giving `Initial_Value`", call: "Seen := Value (@);" },
  { name: "`Value`, giving another value", setUp: "Set_Value (1, @);", call: "Seen := Value (@);" },
  { name: "`Reference`, to `Initial_Value`", call: "Handle := Reference (@);" },
  { name: "`Reference`, to another value", setUp: "Set_Value (1, @);", call: "Handle := Reference (@);" },
  { name: "`Set_Value`, over `Initial_Value`", between: "Reinitialize (@);", call: "Set_Value (1, @);" },
  { name: "`Set_Value`, over another value", setUp: "Set_Value (1, @);", call: "Set_Value (2, @);" },
];

export function taskAttributes(rounds) {
  printHeader("call", "own task", "another task");
  for (const { name, setUp = "", between = "", call } of metrics) {
    const figures = [(text) => text.replace(/ \(@\)|, @/g, ""), (text) => text.replaceAll("@", "Id")].map((aim) => {
      const [without, withCalls] = [between, between + call].map((statements) => {
        const file = scratchFile("main.adb", aim(program(setUp, statements)));
        return median(repeat(rounds, () => ours("run", file).seconds));
      });
      return `${(((withCalls - without) / CALLS) * 1e9).toFixed(0)} ns`;
    });
    printRow(name, ...figures);
  }
}
