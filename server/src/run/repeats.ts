/** Counts the lines of a program's output that say again, numbers apart, what an earlier line said. */

/** Output with no line breaks counts as lines of this length. */
const LONGEST_LINE = 100;
const MOST_SHAPES = 10_000;

export class Repeats {
  count = 0;
  private readonly shapes = new Set<string>();
  private unfinished = "";

  add(text: string): void {
    const all = this.unfinished + text;
    let start = 0;
    for (;;) {
      const head = all.slice(start, start + LONGEST_LINE);
      const length = head.indexOf("\n") + 1 || LONGEST_LINE;
      if (length > head.length) break;
      this.addLine(head.slice(0, length));
      start += length;
    }
    this.unfinished = all.slice(start);
  }

  private addLine(line: string): void {
    const shape = line.replace(/[ \d-]+/g, "");
    if (this.shapes.has(shape)) this.count++;
    else if (this.shapes.size < MOST_SHAPES) this.shapes.add(shape);
  }
}
