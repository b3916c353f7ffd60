import assert from "node:assert/strict";
import { checkFile, errorsIn } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { folderWith } from "../projects/support";
import { pathOf, workspaceOf } from "./check";

/** Of the first file. */
function said(files: Record<string, string>) {
  const diagnostics = checkFile(workspaceOf(files), pathOf(Object.keys(files)[0]));
  return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

const SWAP = "procedure Swap (A, B : in out Item) is C : Item := A; begin A := B; B := Copy (C); end Swap;";

describe("a subprogram body whose generic declaration is missing", () => {
  it("gives one hint when its profile names a formal", () => {
    assert.deepEqual(said({ "swap.adb": SWAP }), ["hint missing-unit"]);
  });

  it("gives warnings when only its statements do", () => {
    const text = "function Twice (N : Integer) return Integer is begin return Successor (N); end Twice;";
    assert.deepEqual(said({ "twice.adb": text }), ["hint missing-unit", "warning undeclared-name"]);
  });

  it("can be instantiated", () => {
    const main = "with Swap; procedure Main is procedure S is new Swap (Integer); begin S (1); end Main;";
    assert.deepEqual(said({ "main.adb": main, "swap.adb": SWAP }), ["hint missing-unit"]);
  });

  it("is known by an instance, when it has no parameters", () => {
    const main = "with Twice; procedure Main is procedure Tick is null; procedure T is new Twice (Tick); begin T; end;";
    const twice = "procedure Twice is begin Work; Work; end Twice;";
    assert.deepEqual(said({ "twice.adb": twice, "main.adb": main }), ["hint missing-unit"]);
  });

  it("is known by its generic parent", () => {
    const files = {
      "bags-less.adb": "function Bags.Less (A, B : Item) return Boolean is begin return A < B; end Bags.Less;",
      "bags.ads": "generic type Item is private; package Bags is end Bags;",
    };
    assert.deepEqual(said(files), ["hint missing-unit"]);
  });

  it("can be instantiated as the child of an instance", () => {
    const files = {
      "main.adb": "with Bags.Sort; procedure Main is package B is new Bags; procedure S is new B.Sort; begin S; end;",
      "bags-sort.adb": "procedure Bags.Sort is begin null; end Bags.Sort;",
      "bags.ads": "generic package Bags is end Bags;",
    };
    assert.deepEqual(said(files), ["hint missing-unit"]);
  });

  it("may rely on the with clauses of that declaration", () => {
    const text = "procedure Close (F : Ada.Text_IO.File_Type) is begin null; end Close;";
    assert.deepEqual(said({ "close.adb": text }), ["hint missing-unit", "warning undeclared-name"]);
  });

  it("may have a file name of another scheme", () => {
    for (const name of ["swap.2.ada", "swap_body.ada", "swap__fast.adb"])
      assert.deepEqual(said({ [name]: SWAP }), ["hint missing-unit"], name);
  });

  it("is not assumed of a main subprogram, nor for a misspelling", () => {
    assert.deepEqual(said({ "main.adb": "procedure Main is begin Work; end Main;" }), ["error undeclared-name"]);
    assert.deepEqual(said({ "show.adb": "procedure Show (N : Intger) is begin null; end Show;" }), [
      "error undeclared-name",
    ]);
  });
});

describe("a child whose parent is missing", () => {
  it("may name a unit of the parent's with clauses that is spelled like a constant", () => {
    const text = "with Ada.Real_Time; use Ada.Real_Time; package Clocks.Ticker is Last : Tick.T; end Clocks.Ticker;";
    assert.deepEqual(said({ "clocks-ticker.ads": text }), ["hint missing-unit"]);
  });

  it("may mean the parent's own String or Time", () => {
    const text = `with Ada.Real_Time; use Ada.Real_Time; package Texts.Lines is
      type Line is record Words : String; Written : Time := 0.0; end record;
      function Size (L : Line) return Natural is (L.Words.Length);
    end Texts.Lines;`;
    const severities = said({ "texts-lines.ads": text }).map((each) => each.split(" ")[0]);
    assert.deepEqual(severities, ["hint", "warning", "warning", "warning"]);
  });

  it("still has its calls followed", () => {
    const text = `package body Texts.Log is
      procedure Send (S : String) is begin delay 0.1; end Send;
      protected P is procedure Add (S : String); end P;
      protected body P is procedure Add (S : String) is begin Send (S); end Add; end P;
    end Texts.Log;`;
    assert.deepEqual(said({ "texts-log.adb": text }), ["hint missing-unit", "warning potentially-blocking"]);
  });

  it("does not hide a root unit of its name", () => {
    const files = {
      "streams-zip.ads": "with Zip; package Streams.Zip is subtype Level is Standard.Zip.Level; end Streams.Zip;",
      "zip.ads": "package Zip is type Level is range 0 .. 9; end Zip;",
    };
    assert.deepEqual(said(files), ["hint missing-unit"]);
  });
});

describe("a missing child unit", () => {
  it("is not taken for the child of a procedure that has its parent's name", () => {
    const files = {
      "main.adb": "with Simple.Types; procedure Main is X : Simple.Types.Item; begin null; end Main;",
      "simple.adb": "procedure Simple is begin null; end Simple;",
    };
    assert.deepEqual(said(files), ["hint missing-unit"]);
  });
});

describe("overloads that only a missing unit tells apart", () => {
  it("are not ambiguous", () => {
    const text = `with Lost; procedure Main is
      type Reader is access function (X : Lost.Item) return Integer;
      function Read (X : Integer) return Integer is (X);
      function Read (X : Float) return Integer is (0);
      Chosen : Reader := Read'Access;
      type View is new Lost.Widget with null record;
      type View_Access is access all View'Class;
      type Model is tagged null record;
      procedure Set_Up (V : access View'Class) is null;
      procedure Set_Up (M : access Model'Class) is null;
      Shown : View_Access;
    begin Set_Up (Shown); end Main;`;
    assert.deepEqual(said({ "main.adb": text }), ["hint missing-unit"]);
  });
});

describe("a type derived from an unknown one", () => {
  it("may inherit a subprogram that hides an outer constant", () => {
    const text = `with Lost; procedure Main is
      Set_Tag : constant Integer := 17;
      package Items is type Item is new Lost.Item with null record; end Items;
      package body Items is X : Item; begin Set_Tag (X, 1); end Items;
    begin null; end Main;`;
    assert.deepEqual(said({ "main.adb": text }), ["hint missing-unit"]);
  });
});

describe("a type in a body with an unknown ancestor", () => {
  it("may have dispatching operations", () => {
    const text = `with Lost; procedure Main is
      type Reader is new Lost.Reader with null record;
      overriding procedure Next (R : in out Reader) is null;
      Any : access Reader'Class;
    begin Next (Any.all); end Main;`;
    assert.deepEqual(said({ "main.adb": text }), ["hint missing-unit"]);
  });
});

describe("what only an unknown type leaves open", () => {
  const isSilent = (declarations: string, statements = "null;") =>
    assert.deepEqual(
      said({ "main.adb": `with Lost; procedure Main is ${declarations} begin ${statements} end Main;` }),
      ["hint missing-unit"],
    );

  it("may be a literal of a derived type", () =>
    isSilent('type Uri is new Lost.Text with null record; Home : Uri := "/"; Port : Uri := 80;'));

  it("may be the type of a condition", () =>
    isSilent("type Flag is new Boolean;", "if False and then Lost.Ready then null; end if;"));

  it("may be which declaration a body completes", () =>
    isSilent(`package Words is type Vector is record Count : Natural; end record; end Words;
      procedure Read (V : Words.Vector);
      procedure Read (V : not null access Lost.Vector);
      procedure Read (V : Lost.Reals.Vector);
      procedure Read (V : Lost.Flags.Vector) is begin Lost.Show (V.Flag); end Read;
      procedure Read (V : Lost.Reals.Vector) is begin Lost.Show (V.Sum); end Read;
      procedure Read (V : Words.Vector) is null;
      procedure Read (V : not null access Lost.Vector) is null;`));

  it("may be a component with the name of a function", () =>
    isSilent(
      "package Jobs is type Job is new Lost.Job; function Kind (J : Job) return Integer is (0); end; J : Jobs.Job;",
      "J.Kind := 1;",
    ));

  it("may be an operator that an access value designates", () =>
    isSilent(`use Lost; Add : access function (L, R : Big) return Big := "+"'Access;`));

  it("may be an overriding with a callback", () =>
    isSilent(`package Keys is
        type Source is interface;
        procedure Get (S : Source; Take : access procedure (K : Lost.Key)) is abstract;
        type File is new Source with null record;
        overriding procedure Get (S : File; Take : access procedure (K : Lost.Key)) is null;
      end Keys;`));

  it("may be an overriding in a body", () =>
    isSilent(`package Roots is type Root is abstract tagged null record; function Image (R : Root) return String is abstract; end;
      type Leaf is new Roots.Root with null record;
      function Image (L : Leaf) return Lost.Text is (Lost.Empty);`));
});

describe("a child of a predefined unit", () => {
  it("may use the private part that GNAT has", () => {
    const text = `package Ada.Strings.Unbounded.Extra is private
      function Size (U : Unbounded_String) return Natural is (U.Reference.Last);
      Empty : Shared_String_Access;
    end Ada.Strings.Unbounded.Extra;`;
    assert.deepEqual(said({ "extra.ads": text }), ["hint missing-unit"]);
  });
});

describe("a package body whose declaration is missing", () => {
  it("may hold the bodies of generics", () => {
    const text = `package body Tools is
      procedure Repeat is begin Work; end Repeat;
      package body Stacks is Top : Item; end Stacks;
      procedure Tick is null;
      procedure Ticks is new Repeat (Tick);
      package Numbers is new Stacks (Integer);
    end Tools;`;
    assert.deepEqual(said({ "tools.adb": text }), ["hint missing-unit"]);
  });

  it("does not take a body for that of a local namesake", () => {
    const text = `package body Fields is
      function Image (Self : Local_Field; Long : Boolean) return Text;
      function Image (Self : Field_List; Long : Boolean := True) return Text is begin return None; end Image;
      function Image (Self : Local_Field; Long : Boolean) return Text is begin return None; end Image;
    end Fields;`;
    assert.deepEqual(said({ "fields.adb": text }), ["hint missing-unit"]);
  });

  it("may mean its own declarations where its parent has namesakes", () => {
    const files = {
      "nets-memory.adb": `package body Nets.Memory is
        overriding procedure Open (S : in out Socket) is begin S.Port := 1; end Open;
      end Nets.Memory;`,
      "nets.ads": "package Nets is type Socket is tagged null record; end Nets;",
    };
    assert.deepEqual(said(files), ["hint missing-unit"]);
  });
});

describe("a unit that may come from the wrong file", () => {
  it("gives warnings where two variants meet", () => {
    const pins =
      "package Pins is type Pin is range 1 .. 8; procedure Set (P : Pin) is null; procedure Set (B : Boolean) is null; end Pins;";
    const files = {
      "one/main.adb": "with Pins, Leds; procedure Main is begin Pins.Set (Leds.Red); end Main;",
      "one/pins.ads": pins,
      "two/pins.ads": pins.replace("8", "16"),
      "two/leds.ads": "with Pins; package Leds is Red : constant Pins.Pin := 1; end Leds;",
    };
    assert.deepEqual(said(files), ["warning no-matching-call"]);
  });

  it("gives warnings where only a variant for another system is there", () => {
    const main = "with Host; procedure Main is N : Integer := Host.Page_Size; begin null; end Main;";
    const host = "package Host is end Host;";
    assert.deepEqual(said({ "main.adb": main, "host__vxworks.ads": host }), ["warning undeclared-name"]);
    assert.deepEqual(said({ "main.adb": main, "host.ads": host }), ["error undeclared-name"]);
    const refusals = errorsIn(workspaceOf({ "main.adb": main, "host__vxworks.ads": host }), pathOf("main.adb"));
    assert.deepEqual(
      refusals.map(({ code }) => code),
      ["undeclared-name"],
    );
  });

  const client = "with Host; procedure Main is N : Integer := Host.Page_Size; begin null; end Main;";
  const project = (name: string, folders: string) =>
    `project ${name} is for Source_Dirs use (${folders}); end ${name};`;
  const saidOnDisk = (files: Record<string, string>) => {
    const folder = folderWith({ "app/main.adb": client, "lib/host.ads": "package Host is end Host;", ...files });
    return checkFile(new Workspace({ folders: [folder] }), `${folder}/app/main.adb`).map(({ severity }) => severity);
  };

  it("gives warnings for a namesake in an unrelated project", () => {
    const lib = { "lib/lib.gpr": project("Lib", '"."') };
    assert.deepEqual(saidOnDisk({ ...lib, "app/app.gpr": project("App", '"."') }), ["warning"]);
    assert.deepEqual(saidOnDisk({ ...lib, "app/app.gpr": `with "../lib/lib"; ${project("App", '"."')}` }), ["error"]);
    assert.deepEqual(saidOnDisk(lib), ["error"]);
  });

  it("gives warnings in a file that the project's scenario leaves out", () => {
    const files = {
      "all.gpr": project("Whole", '"lib"'),
      "lib/windows/host.ads": "package Host is Page_Size : Integer; end;",
    };
    assert.deepEqual(saidOnDisk(files), ["warning"]);
  });
});

describe("Ada.Streams with no with clause", () => {
  const main = "with Ada.Calendar, Names; procedure Main is B : Ada.Streams.Stream_Element; begin null; end Main;";

  it("is visible beyond a set container, as in GNAT", () => {
    const names = "with Ada.Containers.Ordered_Sets; package Names is end Names;";
    assert.deepEqual(said({ "main.adb": main, "names.ads": names }), []);
  });

  it("is not visible otherwise", () => {
    const names = "with Ada.Containers.Vectors; package Names is end Names;";
    assert.deepEqual(said({ "main.adb": main, "names.ads": names }), ["error undeclared-name"]);
  });
});
