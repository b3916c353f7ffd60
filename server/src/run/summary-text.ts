/** A run's summary as two tables of plain text. */
import { describeTime } from "../../../runtime/src/kernel";
import { visible } from "../../../runtime/src/visible-text";
import type { ObjectSummary, Summary, TaskSummary } from "./summary";

function milliseconds(nanoseconds: number): string {
  const value = nanoseconds / 1e6;
  return `${Number(value.toFixed(value < 1 ? 3 : 1))} ms`;
}

/** The first column holds names, and the others figures. */
function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const aligned = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(aligned).join("  ").trimEnd()}\n`).join("");
}

function taskRow(task: TaskSummary): string[] {
  return [
    visible(task.name),
    `${task.priority}`,
    task.period === undefined ? "-" : milliseconds(task.period),
    `${task.releases}`,
    `${task.unfinished ? "> " : ""}${milliseconds(task.worstResponse)}`,
    milliseconds(task.longestBlocking),
    task.lateReleases === 0 ? "0" : `${task.lateReleases} (by ${milliseconds(task.worstLateness)})`,
    `${(task.share * 100).toFixed(1)}%`,
  ];
}

function objectRow({ name, longestHold, heldBy, longestQueue }: ObjectSummary): string[] {
  const operation = heldBy === undefined ? "" : ` (${visible(heldBy.slice(name.length + 1))})`;
  return [visible(name), milliseconds(longestHold) + operation, `${longestQueue}`];
}

export function summaryText({ time, processors, tasks, objects, omitted }: Summary): string {
  const taskHeadings = [
    "task",
    "priority",
    "period",
    "releases",
    "worst response",
    "longest blocking",
    "late releases",
    "processor share",
  ];
  return [
    `Summary of ${describeTime(time)} on ${processors === 1 ? "one processor" : `${processors} processors`}:\n`,
    table([taskHeadings, ...tasks.map(taskRow)]),
    objects.length > 0 && `\n${table([["object", "longest hold", "longest queue"], ...objects.map(objectRow)])}`,
    omitted > 0 && `${omitted} later tasks and objects are left out.\n`,
    tasks.some(({ unfinished }) => unfinished) && "A response with > had not finished when the run ended.\n",
    "These are simulated times from one run. They are no bound for a real board.\n",
  ]
    .filter(Boolean)
    .join("");
}
