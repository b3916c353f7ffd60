// Repeats the whole systematic search of a program, and prints the schedules that it tried in its last second.
import { explore } from "../runtime/src/explore";
import { compile } from "../server/src/run/compile";
import { loadParser } from "../server/src/syntax";

const SECONDS = 3;

void loadParser().then(() => {
  const { program } = compile({ files: [process.argv[2]] }, { races: true });
  let rate = 0;
  for (let second = 0; second < SECONDS; second++) {
    const start = performance.now();
    let schedules = 0;
    while (performance.now() - start < 1000) schedules += explore(program, { now: () => 0 }).schedules;
    rate = (1000 * schedules) / (performance.now() - start);
  }
  console.log(rate);
});
