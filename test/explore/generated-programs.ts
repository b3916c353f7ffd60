// Seeded Ada programs of a few small tasks, which use each way to synchronize.
import { Random } from "../../runtime/src/kernel/state/random";

const SHARED = `   type Small is mod 3;
   protected type Cell is
      entry Seize; procedure Release; procedure Bump; procedure Set (To : Small); function Get return Small;
      entry Await (Small); entry Relay; procedure Swap (X : in out Small); function Waiting return Small;
   private
      V : Small := 0; Busy : Boolean := False;
   end Cell;
   protected body Cell is
      entry Seize when not Busy is begin Busy := True; end Seize;
      procedure Release is begin Busy := False; end Release;
      procedure Bump is begin V := V + 1; end Bump;
      procedure Set (To : Small) is begin V := To; end Set;
      function Get return Small is (V);
      entry Await (for K in Small) when V /= K is begin null; end Await;
      entry Relay when not Busy is begin requeue Await (2) with abort; end Relay;
      procedure Swap (X : in out Small) is Old : constant Small := V; begin V := X; X := Old; end Swap;
      function Waiting return Small is (Small'Mod (Seize'Count));
   end Cell;
   P0, P1 : Cell;
   A0, A1 : Small := 0 with Atomic;
   Plain : Small := 0;`;

class Writer {
  private readonly random: Random;
  private readonly hasServer: boolean;
  private readonly hasDelays: boolean;
  private readonly hasAborts: boolean;

  constructor(
    seed: number,
    private readonly isEndless: boolean,
  ) {
    this.random = new Random(seed);
    this.hasServer = this.oneIn(3);
    this.hasDelays = this.oneIn(2);
    this.hasAborts = this.oneIn(3);
  }

  private oneIn(count: number): boolean {
    return this.random.below(count) === 0;
  }

  private pick<Item>(...items: Item[]): Item {
    return items[this.random.below(items.length)];
  }

  /** Each statement has a line, so that a finding's place tells it from the others. */
  private actions(most: number, depth: number): string {
    return Array.from({ length: 1 + this.random.below(most) }, () => this.action(depth)).join("\n");
  }

  private action(depth: number): string {
    const [cell, atomic, value] = [this.pick("P0", "P0", "P1"), this.pick("A0", "A0", "A1"), this.pick(0, 1, 2)];
    const other = cell === "P0" ? "P1" : "P0";
    const time = this.pick("0.0", "1.0", "1.0", "2.0");
    const inner = (): string => (depth > 0 ? this.actions(1, depth - 1) : "null;");
    const locked = (): string => `${cell}.Seize;\n${inner()}\n${cell}.Release;`;
    const tried = (otherwise: string) => () => `select\n${cell}.Seize;\n${cell}.Release;\n${otherwise}\nend select;`;
    const seen = this.pick(`${cell}.Get`, `${cell}.Get`, atomic, atomic, `${cell}.Waiting`);
    const check = (): string => `L := ${seen};\npragma Assert (L /= ${this.pick(1, 2, 2)});`;
    const always = [
      locked,
      locked,
      () => `${cell}.Seize;\n${other}.Seize;\n${other}.Release;\n${cell}.Release;`,
      () => `${other}.Seize;\n${cell}.Seize;\n${cell}.Release;\n${other}.Release;`,
      check,
      () => `L := L + ${seen};`,
      () => `${cell}.Bump;\nL := ${seen};`,
      () => `${atomic} := ${atomic} + 1;\nL := ${seen};`,
      tried("else\nL := 1;"),
      () => `${cell}.Bump;`,
      () => `${cell}.Set (${value});`,
      () => `${cell}.Swap (L);`,
      () => `${atomic} := ${this.pick(`${value}`, "L", `${atomic} + 1`)};`,
      () => `if ${seen} = ${value} then\n${inner()}\nend if;`,
      () => this.pick(`${cell}.Await (${value});`, `${cell}.Relay;`, `Plain := ${value};`, "L := Plain;"),
      () => this.pick(`while ${atomic} = ${value} loop null; end loop;`, `pragma Assert (L /= 2);`),
      () => `loop\nselect\n${cell}.Seize;\nexit;\nelse\nnull;\nend select;\nend loop;\n${cell}.Release;`,
    ];
    const timed = [() => `delay ${time};`, () => `delay ${time};`, tried(`or\ndelay ${time};\nL := 2;`)];
    const calls = [
      () => "Server.Ask (L);",
      () => "Server.Tell;",
      () => `select\nServer.Tell;\n${this.hasDelays ? `or\ndelay ${time};` : "else"}\nL := 1;\nend select;`,
    ];
    const trigger = this.hasDelays && this.oneIn(2) ? `delay ${time};` : `${cell}.Await (0);`;
    const transfer = (): string => `select\n${trigger}\nL := 2;\nthen abort\n${inner()}\nend select;`;
    const nested = (): string =>
      `declare\ntask Child;\ntask body Child is L : Small := 0; begin\n${inner()}\nend Child;\nbegin\n${this.pick(
        "null;",
        "L := Boolean'Pos (Child'Terminated);",
        this.hasAborts ? "abort Child;" : inner(),
      )}\nend;`;
    const pair = (): string => `L := 1;\nL := ${value};`;
    return this.pick(
      ...always,
      ...(depth > 0 ? [nested] : []),
      ...(this.hasDelays ? timed : []),
      ...(this.hasServer ? [...calls, ...calls] : []),
      ...(this.hasAborts ? [transfer, transfer, pair, nested] : []),
    )();
  }

  private server(): string {
    const guard = this.pick("", "", "when L /= 2 =>", "when Ask'Count = 0 =>");
    const timeout = this.hasDelays && this.isEndless ? ["delay 1.0;\nL := 0;"] : [];
    return `   task Server is entry Ask (X : out Small); entry Tell; end Server;
   task body Server is L : Small := 0; begin
loop
select
accept Ask (X : out Small) do X := L; L := 0; ${this.pick("", "", "P0.Bump;", "requeue P1.Relay;")} end Ask;
or ${guard}
accept Tell;
L := L + 1;
or
${this.pick("terminate;", ...timeout)}
end select;
end loop;
   end Server;`;
  }

  private workers(index: number, count: number): string {
    // Which of these can fail tells what the task can have seen.
    const probes = this.oneIn(this.isEndless ? 4 : 2) ? "\npragma Assert (L /= 1);\npragma Assert (L /= 2);" : "";
    const body = this.actions(count > 2 || this.isEndless ? 2 : 3, 1) + probes;
    const loops = this.isEndless && (index === 0 || !this.oneIn(3));
    return `   task type Worker${index};
   task body Worker${index} is L : Small := 0; begin
${loops ? `loop\n${body}\nend loop;` : body}
   end Worker${index};
   W${index} : array (1 .. ${count}) of Worker${index};`;
  }

  program(): string {
    const counts = this.pick([2], [3], [1, 1], [2, 1], [2, 1], [1, 2], [1, 1, 1]);
    const tasks = [...(this.hasServer ? [this.server()] : []), ...counts.map((count, at) => this.workers(at, count))];
    const victims = this.pick("W0 (1)", `W0 (1), W${counts.length - 1} (${counts.at(-1)})`);
    const aborts = `abort ${victims};\nL := A0 + P0.Get;\npragma Assert (L /= 1);\npragma Assert (L /= 2);`;
    const main = [this.oneIn(3) ? this.action(0) : "null;", this.hasAborts && this.oneIn(2) ? aborts : ""];
    return `procedure Main is\n${SHARED}\n${tasks.join("\n")}\n   L : Small := 0;\nbegin\n${main.join("\n")}\nend Main;\n`;
  }
}

export function taskingProgram(seed: number, isEndless: boolean): string {
  return new Writer(seed, isEndless).program();
}
