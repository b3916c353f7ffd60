// The programs that the builds are compared on.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Random } from "../../runtime/src/kernel/state/random";
import { packagePath } from "../../server/src/host";
import type { Sources } from "../../server/src/run/protocol";

export interface Case {
  readonly name: string;
  readonly sources: Sources;
  readonly input?: string;
  /** Whether it judges itself, in lines that begin with FAILED or RESULT. */
  readonly checksItself: boolean;
}

export function differentialCases(): Case[] {
  const folder = packagePath("test", "differential", "programs");
  const files = readdirSync(folder).filter((file) => /\.ad[ab]$/.test(file));
  return files.map((file) => {
    const { name } = path.parse(file);
    const inputFile = path.join(folder, `${name}.in`);
    const input = existsSync(inputFile) ? readFileSync(inputFile, "utf8") : undefined;
    return { name, sources: { files: [path.join(folder, file)] }, input, checksItself: false };
  });
}

export function acatsCases(acats: string, suite: string): Case[] {
  const foundations = readdirSync(path.join(acats, "foundations")).filter((file) => /^f\w{3}[a-z]\d\d/.test(file));
  return readdirSync(path.join(acats, suite)).map((base) => {
    const file = path.join(acats, suite, base);
    const { name } = path.parse(base);
    const code = readFileSync(file, "latin1").replace(/--.*/g, "").toLowerCase();
    const used = foundations.filter((each) => code.includes(each.slice(0, 7)));
    const files = [...used.map((each) => path.join(acats, "foundations", each)), file];
    return { name, sources: { files, include: [path.join(acats, "support")], main: name }, checksItself: true };
  });
}

export function sampleOf(cases: readonly Case[], size: number, seed: number): Case[] {
  const [random, left] = [new Random(seed), [...cases]];
  return Array.from({ length: Math.min(size, cases.length) }, () => left.splice(random.below(left.length), 1)[0]);
}
