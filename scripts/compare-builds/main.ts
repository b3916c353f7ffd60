// Chooses the programs, compares their builds, and prints each difference and the counts.
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { packagePath } from "../../server/src/host";
import { loadParser } from "../../server/src/syntax";
import { differences, NO_SAVED_FRAMES } from "./builds";
import { acatsCases, type Case, differentialCases, sampleOf } from "./programs";

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function chosenCases(): Case[] {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { sample: text, seed: text, acats: text },
  });
  const { sample, seed = "1", acats = packagePath("..", "shared", "acats") } = values;
  if (!/^\d+$/.test(seed) || !/^\d+$/.test(sample ?? "0")) fail("--sample and --seed take whole numbers");
  if (!existsSync(acats)) fail(`There are no suites in ${acats}. Name their folder with --acats.`);
  const all = [...differentialCases(), ...["tasking", "sequential"].flatMap((suite) => acatsCases(acats, suite))];
  const named = all.filter(({ name }) => positionals.length === 0 || positionals.some((part) => name.includes(part)));
  return sample === undefined ? named : sampleOf(named, Number(sample), Number(seed));
}

function compareAll(cases: readonly Case[]): boolean {
  const counts = new Map<string, { same: number; different: number; unsaved: number }>();
  let isClean = true;
  for (const subject of cases) {
    try {
      for (const [build, difference] of differences(subject)) {
        const count = counts.get(build) ?? { same: 0, different: 0, unsaved: 0 };
        counts.set(build, count);
        count[difference === undefined ? "same" : difference === NO_SAVED_FRAMES ? "unsaved" : "different"]++;
        if (typeof difference === "string") console.log(`${subject.name}, ${build}: ${difference}`);
      }
    } catch (error) {
      isClean = false;
      console.log(`${subject.name} cannot be compared: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  for (const [build, { same, different, unsaved }] of counts) {
    const rest = unsaved > 0 ? `, ${unsaved} whose frames cannot be saved` : "";
    console.log(`${build}: ${same} the same as run, ${different} different${rest}`);
    isClean &&= different === 0;
  }
  return isClean;
}

const cases = chosenCases();
if (cases.length === 0) fail("No program was chosen.");
void loadParser().then(() => (process.exitCode = compareAll(cases) ? 0 : 1));
