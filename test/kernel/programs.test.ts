// Runs the cases in programs/. Each begins with "-- case: NAME", and then says what must hold of it:
//   prints: LINE    the next line of its output; with none, the output is not checked
//   says: TEXT      in a finding, in the cause of its not ending, or in the refusal; with none, there is no finding
//   omits: TEXT     in none of those
//   traces: TEXT    in the narration of its events
//   explore: KIND   the search finds that, or with "proof" is exhaustive and finds nothing
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { explore } from "../../runtime/src/explore";
import { Run, type Note } from "../../runtime/src/kernel";
import { loadProgram } from "../../server/src/codegen";
import { Narrator } from "../../server/src/run/narration";
import { generated } from "../codegen/running";
import { compileText } from "./ada-program";

const FOLDER = join(__dirname, "programs");
const LIMITS = { until: 5, tasks: 200 };

async function observe(source: string, listens: boolean): Promise<{ output: string; report: string; trace: string }> {
  const code = await generated("program.adb", source);
  if (code.refusals.length > 0) return { output: "", report: code.refusals[0].message, trace: "" };
  const narrator = new Narrator();
  let [output, trace] = ["", ""];
  const run = new Run(
    loadProgram(code),
    {
      write: (text) => (output += text),
      read: () => null,
      listen: listens ? (event) => (trace += `${narrator.nameOf(event.task)} ${narrator.tell(event)}\n`) : undefined,
    },
    { limits: LIMITS },
  );
  while (run.advance().kind !== "finished");
  if (run.outcome?.kind === "failed") throw run.outcome.error;
  const cause =
    run.outcome?.kind === "limit" ? [{ kind: "limit", message: "", site: -1, notes: [], ...run.explain() }] : [];
  const cited = ({ message, site }: Note) =>
    `${message}${site < 0 ? "" : ` [${source.split("\n")[code.sites[site].line - 1].trim()}]`}\n`;
  const report = [...run.findings, ...cause].map(
    (each) => `${each.kind}: ${[each, ...each.notes].map(cited).join("")}`,
  );
  return { output, report: report.join(""), trace };
}

for (const file of readdirSync(FOLDER)) {
  describe(`the kernel on ${file}`, () => {
    for (const source of readFileSync(join(FOLDER, file), "utf8").split(/^(?=-- case:)/m)) {
      const claims = (verb: string) =>
        [...source.matchAll(new RegExp(`^-- ${verb}: (.*)`, "gm"))].map(([, text]) => text);

      it(claims("case")[0], async () => {
        const { output, report, trace } = await observe(source, true);
        // With no listener, the kernel takes its shortcuts.
        assert.deepEqual(await observe(source, false), { output, report, trace: "" });
        if (claims("says").length === 0) assert.equal(report, "");
        for (const text of claims("says")) assert.ok(report.includes(text), `no "${text}" in:\n${report}`);
        for (const text of claims("omits")) assert.ok(!report.includes(text), `"${text}" in:\n${report}`);
        for (const text of claims("traces")) assert.ok(trace.includes(text), `no "${text}" in:\n${trace}`);
        if (claims("prints").length > 0) assert.deepEqual(output.trimEnd().split("\n"), claims("prints"));
        for (const verdict of claims("explore")) {
          const program = await compileText(source, { races: true });
          const { findings, exhaustive } = explore(program, { now: () => 0, schedules: 50_000 });
          assert.equal(findings[0]?.finding.kind ?? (exhaustive ? "proof" : "undecided"), verdict);
        }
      });
    }
  });
}
