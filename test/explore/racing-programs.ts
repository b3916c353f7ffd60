// Seeded Ada programs in which two tasks use one object, each naming it in some way. Whether they race (RM 9.10) follows
// from how the program is put together, and not from any search.
import { Random } from "../../runtime/src/kernel/state/random";

/** Makes statements from a name. */
type Use = (name: string) => string;

/** A type T with two cells of the type Elem, or one. */
interface Shape {
  readonly type: string;
  readonly initial: string;
  readonly cells: readonly string[];
  /** The cells are not independently addressable (RM 9.10(1)). */
  readonly sharesByte?: true;
  readonly isVector?: true;
}

const PAIR = { initial: "(1, 1)", cells: [".A", ".B"] };
const VECTOR = { initial: "(1, 1)", cells: [" (1)", " (2)"], isVector: true } as const;
const FIELDS = "record A, B : Elem; end record";
const SHAPES: readonly Shape[] = [
  { type: "subtype T is Elem;", initial: "1", cells: [""] },
  { type: "subtype T is Elem;", initial: "1", cells: [""] },
  { type: `type T is ${FIELDS};`, ...PAIR },
  { type: `type T is tagged ${FIELDS};`, ...PAIR },
  {
    type: "type Root is tagged record A : Elem; end record; type T is new Root with record B : Elem; end record;",
    ...PAIR,
  },
  { type: `type T is ${FIELDS} with Pack;`, ...PAIR, sharesByte: true },
  {
    type: `type T is ${FIELDS}; for T use record A at 0 range 0 .. 3; B at 0 range 4 .. 7; end record;`,
    ...PAIR,
    sharesByte: true,
  },
  {
    type: "type T (Full : Boolean := True) is record A : Elem; case Full is when True => B : Elem; when False => null; end case; end record;",
    ...PAIR,
    initial: "(True, 1, 1)",
  },
  { type: "type T is array (Positive range 1 .. 2) of Elem;", ...VECTOR },
  { type: "type T is array (Positive range 1 .. 2) of aliased Elem;", ...VECTOR },
  { type: "type Row is array (Positive range <>) of Elem; subtype T is Row (1 .. 2);", ...VECTOR },
  { type: "type T is array (Positive range 1 .. 2) of Elem with Pack;", ...VECTOR, sharesByte: true },
  {
    type: "type T is array (1 .. 2, Boolean) of Elem;",
    initial: "((1, 1), (1, 1))",
    cells: [" (1, True)", " (2, False)"],
  },
  {
    type: `type Part is ${FIELDS}; type T is array (1 .. 2) of Part;`,
    initial: "((1, 1), (1, 1))",
    cells: [" (2).A", " (2).B"],
  },
  {
    type: "type Row is array (1 .. 2) of Elem; type T is record R : Row; end record;",
    initial: "(R => (1, 1))",
    cells: [".R (1)", ".R (2)"],
  },
];

/** Where the object lives. `scope` makes a block with the tasks, given its name. */
type Home = (aliased: string, initial: string, scope: Use) => string;

const HOMES: readonly Home[] = [
  (aliased, initial, scope) => `declare X : ${aliased} T := ${initial}; begin\n${scope("X")}\nend;`,
  (_, __, scope) => scope("Globals.X"),
  (aliased, initial, scope) =>
    `declare package P is X : ${aliased} T := ${initial}; end P; begin\n${scope("P.X")}\nend;`,
  (_, initial, scope) => `declare P : constant Link := new T'(${initial}); begin\n${scope("P.all")}\nend;`,
  (aliased, initial, scope) =>
    `declare Y : ${aliased} T := ${initial}; procedure P (X : ${aliased} in out T) is begin\n${scope("X")}\nend P; begin P (Y); end;`,
  (aliased, initial, scope) =>
    `declare Y : ${aliased} T := ${initial}; procedure P (X : ${aliased} out T) is begin X := ${initial};\n${scope("X")}\nend P; begin P (Y); end;`,
  (aliased, initial, scope) =>
    `declare type Box is record X : ${aliased} T; end record; B : Box := (X => ${initial}); begin\n${scope("B.X")}\nend;`,
  (aliased, initial, scope) =>
    `declare Boxes : array (1 .. 3) of ${aliased} T := (others => ${initial}); begin\n${scope("Boxes (2)")}\nend;`,
  (aliased, initial, scope) =>
    `declare Boxes : array (1 .. 1) of ${aliased} T := (others => ${initial}); begin for X of Boxes loop\n${scope("X")}\nend loop; end;`,
  (aliased, initial, scope) => `declare Y : ${aliased} T := ${initial}; X : T renames Y; begin\n${scope("X")}\nend;`,
  (aliased, initial, scope) =>
    `declare task Outer; task body Outer is X : ${aliased} T := ${initial}; begin\n${scope("X")}\nend Outer; begin null; end;`,
  (_, initial, scope) =>
    `declare Y : aliased T := ${initial}; task type Outer (D : access T); task body Outer is begin\n${scope("D.all")}\nend Outer; O : Outer (Y'Access); begin null; end;`,
];

/** These have no aliased view. */
const UNALIASED_HOMES: readonly Home[] = [
  (_, initial, scope) =>
    `declare function F return T is begin return X : T := ${initial} do\n${scope("X")}\nend return; end F; Y : constant T := F; begin null; end;`,
  (_, initial, scope) =>
    `declare Y : T := ${initial}; generic X : in out T; procedure G; procedure G is begin\n${scope("X")}\nend G; procedure I is new G (Y); begin I; end;`,
  (_, initial, scope) =>
    `declare task Outer is entry E (X : in out T); end Outer; task body Outer is begin accept E (X : in out T) do\n${scope("X")}\nend E; end Outer; Y : T := ${initial}; begin Outer.E (Y); end;`,
];

/** Another name for the whole object, which neither reads nor writes any part that `use` does not. `n` is a fresh number. */
type Route = (name: string, use: Use, n: number, mode: string) => string;

const ROUTES: readonly Route[] = [
  (name, use, n) => `declare R${n} : T renames ${name}; begin\n${use(`R${n}`)}\nend;`,
  (name, use, n) => `declare procedure P${n} is begin\n${use(name)}\nend P${n}; begin P${n}; end;`,
  (name, use, n) =>
    `declare procedure P${n} is begin\n${use(name)}\nend P${n}; Q${n} : constant access procedure := P${n}'Access; begin Q${n}.all; end;`,
  (name, use, n) =>
    `declare generic F${n} : in out T; procedure G${n}; procedure G${n} is begin\n${use(`F${n}`)}\nend G${n}; procedure I${n} is new G${n} (${name}); begin I${n}; end;`,
];

/** A composite is passed by reference here, which the manual allows for all these types. */
const AS_PARAMETER: Route = (name, use, n, mode) =>
  `declare procedure P${n} (F${n} : ${mode} T) is begin\n${use(`F${n}`)}\nend P${n}; begin P${n} (${name}); end;`;

const ROUTES_BY_ACCESS: readonly Route[] = [
  (name, use, n) => `declare A${n} : constant access T := ${name}'Access; begin\n${use(`A${n}.all`)}\nend;`,
  (name, use, n) =>
    `declare procedure P${n} (A${n} : access T) is begin\n${use(`A${n}.all`)}\nend P${n}; begin P${n} (${name}'Access); end;`,
  (name, use, n) =>
    `declare function F${n} return Link is (${name}'Unchecked_Access); begin\n${use(`F${n}.all`)}\nend;`,
  (name, use, n) =>
    `declare type Ref${n} (D : access T) is null record with Implicit_Dereference => D; H${n} : Ref${n} (${name}'Access); begin\n${use(`H${n}.D.all`)}\nend;`,
];

const CELL_WRITES: readonly Use[] = [
  (cell) => `${cell} := 2;`,
  (cell) => `${cell} := 1;`,
  (cell) => `${cell} := Elem'Max (@, 2);`,
  (cell) => `Set (${cell});`,
  (cell) => `Raise_To_Two (${cell});`,
  (cell) =>
    `declare type Other is new Elem; procedure S (O : out Other) is begin O := 2; end S; begin S (Other (${cell})); end;`,
  (cell) => `Services.Fetch (${cell});`,
];

const CELL_READS: readonly Use[] = [
  (cell) => `L := ${cell};`,
  (cell) => `L := (if L = 0 then ${cell} else 0);`,
  (cell) => `L := (case L is when 0 => ${cell}, when others => 0);`,
  (cell) => `L := (declare C : constant Elem := ${cell}; begin C);`,
  (cell) => `if ${cell} in 1 | 3 then L := 1; end if;`,
  (cell) => `if L in 0 .. ${cell} then L := 1; end if;`,
  (cell) => `case ${cell} is when 0 => L := 1; when others => null; end case;`,
  (cell) => `for J in 1 .. ${cell} loop L := J; end loop;`,
  (cell) => `for J in Elem when J = ${cell} loop L := J; end loop;`,
  (cell) => `if (for some J in Elem => J = ${cell}) then L := 1; end if;`,
  (cell) => `declare S : String (1 .. Integer (${cell})); begin L := S'Length; end;`,
  (cell) => `declare subtype S is Elem range 0 .. ${cell}; begin L := S'Last; end;`,
  (cell) => `declare S : Sized (${cell}); begin L := S.Size; end;`,
  (cell) => `declare S : constant Table := (others => ${cell}); begin L := S (0); end;`,
  (cell) => `declare S : constant Table := (for J in Elem => ${cell}); begin L := S (0); end;`,
  (cell) => `declare S : constant Table := (others => 0); begin L := S (${cell}); end;`,
  (cell) => `declare type D is record C : Elem := ${cell}; end record; S : D; begin L := S.C; end;`,
  (cell) => `declare function F (D : Elem := ${cell}) return Elem is (D); begin L := F; end;`,
  (cell) => `declare function F return Elem is begin return ${cell}; end F; begin L := F; end;`,
  (cell) => `declare procedure C with Pre => ${cell} > 0; procedure C is null; begin C; end;`,
  (cell) =>
    `declare generic V : Elem; package G is C : Elem := V; end G; package I is new G (${cell}); begin L := I.C; end;`,
  (cell) => `declare S : constant access Elem := new Elem'(${cell}); begin L := S.all; end;`,
  (cell) => `Ada.Text_IO.Put_Line (Elem'Image (${cell}));`,
  (cell) => `Ada.Text_IO.Put_Line (${cell}'Image);`,
  (cell) => `if ${cell}'Valid then L := 1; end if;`,
  (cell) => `pragma Assert (${cell} > 0);`,
  (cell) => `delay Duration (${cell}) * 0;`,
  (cell) => `Services.Take (${cell});`,
];

const WHOLE_READS: readonly ((name: string, initial: string) => string)[] = [
  (name) => `declare C : constant T := ${name}; begin null; end;`,
  (name, initial) => `if ${name} = T'(${initial}) then L := 1; end if;`,
  (name, initial) => `declare C : T := ${initial}; begin C := (if L = 0 then ${name} else C); end;`,
  (name) => `declare function F return T is (${name}); C : constant T := F; begin null; end;`,
  (name) => `declare C : constant Link := new T'(${name}); begin null; end;`,
  (name) => `declare type W is record C : T; end record; C : constant W := (C => ${name}); begin null; end;`,
  (name) => `Ada.Text_IO.Put_Line (T'Image (${name}));`,
];

/** What the first task and the second do around their uses. */
interface Protocol {
  readonly first: (use: string) => string;
  readonly second: (use: string) => string;
  readonly orders: boolean;
}

function handOver(signal: string, wait: string): Protocol[] {
  const second = (use: string): string => `${wait}\n${use}`;
  return [
    { first: (use) => `${use}\n${signal}`, second, orders: true },
    { first: (use) => `${signal}\n${use}`, second, orders: false },
  ];
}

const bare = (use: string): string => use;
const locked = (lock: string) => (use: string) => `${lock}.Seize;\n${use}\n${lock}.Release;`;
const PROTOCOLS: readonly Protocol[] = [
  ...Array<Protocol>(8).fill({ first: bare, second: bare, orders: false }),
  ...handOver("Closed.Release;", "Closed.Seize;"),
  ...handOver("accept Meet;", "First.Meet;"),
  ...handOver("Flag := True;", "while not Flag loop null; end loop;"),
  ...handOver("Set_True (Signal);", "Suspend_Until_True (Signal);"),
  { first: locked("Open"), second: locked("Open"), orders: true },
  { first: locked("Open"), second: locked("Other_Open"), orders: false },
  { first: bare, second: (use) => `delay 1.0;\n${use}`, orders: false },
];

const SUPPORT = `   type Table is array (Elem) of Elem;
   type Sized (Size : Elem) is null record;
   procedure Set (E : out Elem) is begin E := 2; end Set;
   procedure Raise_To_Two (E : in out Elem) is begin E := Elem'Max (E, 2); end Raise_To_Two;
   protected type Lock (Starts_Open : Boolean) is entry Seize; procedure Release; private Free : Boolean := Starts_Open; end Lock;
   protected body Lock is
      entry Seize when Free is begin Free := False; end Seize;
      procedure Release is begin Free := True; end Release;
   end Lock;
   Open, Other_Open : Lock (True);
   Closed : Lock (False);
   Flag : Boolean := False with Atomic;
   Signal : Suspension_Object;`;

/** Each task has its own, so that it orders nothing. */
const LOCALS = `L : Elem := 0;
protected Services is entry Take (E : Elem); procedure Fetch (E : out Elem); end Services;
protected body Services is
entry Take (E : Elem) when True is begin null; end Take; procedure Fetch (E : out Elem) is begin E := 2; end Fetch;
end Services;`;

interface Access {
  readonly writes: boolean;
  /** Undefined for the whole object. */
  readonly cell: number | undefined;
  readonly use: Use;
}

class Writer {
  private readonly random: Random;
  private readonly shape: Shape;
  private readonly isAliased: boolean;
  private names = 0;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.shape = this.pick(SHAPES);
    this.isAliased = this.random.below(3) === 0;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random.below(items.length)];
  }

  private useOfCell(cell: number, writes: boolean): Use {
    const { cells, isVector, initial } = this.shape;
    const [use, at] = [this.pick(writes ? CELL_WRITES : CELL_READS), cell + 1];
    const direct: Use = (name) => use(name + cells[cell]);
    // RM 8.5.1(5): what depends on the discriminant of a mutable variable cannot be renamed.
    const renamed: Use = (name) => `declare Cell : Elem renames ${name}${cells[cell]}; begin\n${use("Cell")}\nend;`;
    const ofVectors: Use[] = [
      (name) => use(`${name} (${at} .. 2) (${at})`),
      (name) => `for Cell of ${name} (${at} .. ${at}) loop\n${use("Cell")}\nend loop;`,
      (name) => `for Index in ${name}'Range loop if Index = ${at} then\n${use(`${name} (Index)`)}\nend if; end loop;`,
      (name) =>
        writes
          ? `${name} (${at} .. ${at}) := (others => 2);`
          : `if ${name} (${at} .. ${at}) = (1 => 2) then L := 1; end if;`,
    ];
    return this.pick([direct, direct, initial.includes("True") ? direct : renamed, ...(isVector ? ofVectors : [])]);
  }

  private access(writes: boolean): Access {
    const { cells, initial } = this.shape;
    const cell = this.random.below(5) === 0 ? undefined : this.random.below(cells.length);
    const read = this.pick(WHOLE_READS);
    const whole: Use = (name) => (writes ? `${name} := ${initial};` : read(name, initial));
    let use = cell === undefined ? whole : this.useOfCell(cell, writes);
    const through = (route: Route): void => {
      const [inner, n] = [use, ++this.names];
      use = (name) => route(name, inner, n, writes ? "in out" : "in");
    };
    // From the inside out: a constant view cannot be a generic's variable, and a parameter is not aliased.
    if (this.random.below(2) === 0) through(this.pick([...ROUTES, AS_PARAMETER, AS_PARAMETER]));
    if (this.random.below(4) === 0) through(this.pick(writes ? [...ROUTES, AS_PARAMETER] : ROUTES));
    if (this.isAliased && this.random.below(3) > 0) through(this.pick(ROUTES_BY_ACCESS));
    return { writes, cell, use };
  }

  program(): RacingProgram {
    const { type, initial, sharesByte } = this.shape;
    const [first, second] = this.pick([
      [true, false],
      [false, true],
      [true, false],
      [false, true],
      [true, true],
      [false, false],
    ]).map((writes) => this.access(writes));
    const protocol = this.pick(PROTOCOLS);
    const isOwnerSecond = this.random.below(2) === 0;
    const scope: Use = (name) => {
      const rest = `${LOCALS}\nbegin\n${protocol.second(second.use(name))}\nend`;
      return `declare
task First is entry Meet; end First;
task body First is ${LOCALS}\nbegin\n${protocol.first(first.use(name))}\nend First;
${isOwnerSecond ? rest : `task Second;\ntask body Second is ${rest} Second;\nbegin null; end`};`;
    };
    const aliased = this.isAliased ? "aliased" : "";
    const home = this.pick(this.isAliased ? HOMES : [...HOMES, ...UNALIASED_HOMES]);
    const text = `pragma Assertion_Policy (Check);
package Globals is
   type Elem is range 0 .. 3;
   ${type}
   type Link is access all T;
   X : ${aliased} T := ${initial};
end Globals;
with Ada.Synchronous_Task_Control; use Ada.Synchronous_Task_Control;
with Ada.Text_IO;
with Globals; use Globals;
procedure Main is
${SUPPORT}
begin
${home(aliased, initial, scope)}
end Main;
`;
    const overlap = sharesByte ?? (first.cell === undefined || second.cell === undefined || first.cell === second.cell);
    return { text, races: overlap && (first.writes || second.writes) && !protocol.orders };
  }
}

export interface RacingProgram {
  readonly text: string;
  readonly races: boolean;
}

export function racingProgram(seed: number): RacingProgram {
  return new Writer(seed).program();
}
