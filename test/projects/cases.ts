/** Projects with two variants of a unit. GPRbuild takes the one that prints "right". */

export type Files = Readonly<Record<string, string>>;

export const MAIN = "with Ada.Text_IO, B; procedure M is begin Ada.Text_IO.Put_Line (B.Name); end M;";

export function variant(name: string, unit = "B"): string {
  return `package ${unit} is Name : constant String := "${name}"; end ${unit};`;
}

export const VARIANTS: Files = {
  "src/m.adb": MAIN,
  "src/aaa/b.ads": variant("wrong"),
  "src/right/b.ads": variant("right"),
};

export function project(declarations: string, context = "", heading = "project P"): Files {
  return { "p.gpr": `${context} ${heading} is for Main use ("m"); ${declarations} end P;` };
}

export function choice(selector: string): string {
  return `case ${selector} is
    when "windows" | "other" => for Source_Dirs use ("src", "src/aaa");
    when others => for Source_Dirs use ("src", "src/right");
  end case;`;
}

export const OS = 'type Os_Type is ("windows", "other", "linux");';
const SIDE_BY_SIDE: Files = { "src/m.adb": MAIN, "src/b.ads": variant("wrong") };
const IN_SRC = 'for Source_Dirs use ("src");';
const BOTH = 'for Source_Dirs use ("src", "src/aaa", "src/right");';

export const CASES: Readonly<Record<string, Files>> = {
  "the order of Source_Dirs": { ...VARIANTS, ...project('for Source_Dirs use ("src", "src/right", "src/aaa");') },
  "a folder that comes before the client's own": {
    ...SIDE_BY_SIDE,
    "first/b.ads": variant("right"),
    ...project('for Source_Dirs use ("first/", "src");'),
  },
  Excluded_Source_Dirs: {
    ...VARIANTS,
    "src/aaa/below/b.ads": variant("wrong"),
    ...project('for Source_Dirs use ("src/**"); for Excluded_Source_Dirs use ("src/aaa/**");'),
  },
  Ignore_Source_Sub_Dirs: {
    ...VARIANTS,
    ...project('for Source_Dirs use ("src/**"); for Ignore_Source_Sub_Dirs use ("aaa");'),
  },
  "a case on an imported variable": {
    ...VARIANTS,
    "config/c.gpr": 'abstract project C is Os := "linux"; end C;',
    ...project(choice("C.Os"), 'with "config/c.gpr";'),
  },
  "an imported attribute and Project_Dir": {
    ...VARIANTS,
    "config/c.gpr": `abstract project C is for Exec_Dir use "."; Up := C'Project_Dir & "../"; end C;`,
    ...project(`for Source_Dirs use ("src", C.Up & "src/right/" & C'Exec_Dir);`, 'with "config/c";'),
  },
  "the default of an external": {
    ...VARIANTS,
    ...project(`${OS} Os : Os_Type := external ("NO_SUCH", external ("NOR_THIS", "linux")); ${choice("Os")}`),
  },
  "a list that grows in nested cases": {
    ...VARIANTS,
    ...project(`${OS} Os : Os_Type := "linux"; Dirs := ("src"); -- for Source_Dirs use ("src/aaa");
      case Os is
        when "linux" => case Os is when "other" => Dirs := Dirs & "src/aaa"; when others => null; end case;
        when others => Dirs := Dirs & ("src/aaa");
      end case;
      for Source_Dirs use Dirs; FOR source_dirs USE Project'Source_Dirs & Split ("src/right,src/aaa", ",");`),
  },
  "a naming exception": {
    ...SIDE_BY_SIDE,
    "src/b_unix.ads": variant("right"),
    ...project(`${IN_SRC} Os := "unix"; package Naming is for Specification ("b") use "b_" & Os & ".ads"; end Naming;`),
  },
  Spec_Suffix: {
    ...SIDE_BY_SIDE,
    "src/b.spc": variant("right"),
    ...project(`${IN_SRC} package Naming is for Spec_Suffix ("Ada") use ".spc"; end Naming;`),
  },
  "Body_Suffix, Separate_Suffix and Dot_Replacement, in a renamed package": {
    "src/m.bdy": MAIN,
    "src/b.ads": "package B is function Name return String; end B;",
    "src/b.adb": 'package body B is function Name return String is ("wrong"); end B;',
    "src/b.bdy": "package body B is function Name return String is separate; end B;",
    "src/b_-_name.sep": 'separate (B) function Name return String is begin return "right"; end Name;',
    "c.gpr": `abstract project C is package Naming is
      for Body_Suffix ("Ada") use ".bdy"; for Separate_Suffix use ".sep"; for Dot_Replacement use "_-_";
    end Naming; end C;`,
    ...project(`${IN_SRC} package Naming renames C.Naming;`, 'with "c";'),
  },
  "Excluded_Source_Files, with the unit in an imported project": {
    ...SIDE_BY_SIDE,
    "lib/b.ads": variant("right"),
    "lib/lib.gpr": "project Lib is end Lib;",
    ...project(`${IN_SRC} for Excluded_Source_Files use ("b.ads");`, 'with "lib/lib";'),
  },
  Source_List_File: {
    ...SIDE_BY_SIDE,
    "sources.txt": "-- b.ads\r\nm.adb\r\n",
    "lib/b.ads": variant("right"),
    "lib/lib.gpr": 'project Lib is for Source_Files use ("b.ads"); end Lib;',
    ...project(`${IN_SRC} for Source_List_File use "sources.txt";`, 'with "lib/lib";'),
  },
  "an extension, whose unit the inherited ones see": {
    "src/m.adb": MAIN,
    "src/c.ads": variant("right", "C"),
    "base/b.ads": "with C; package B is Name : constant String := C.Name; end B;",
    "base/c.ads": variant("wrong", "C"),
    "base/base.gpr": "project Base is end Base;",
    ...project(IN_SRC, "", 'project P extends "base/base.gpr"'),
  },
  "projects that import each other": {
    ...VARIANTS,
    "lib/lib.gpr": 'limited with "../p"; project Lib is for Source_Dirs use ("../src/right"); end Lib;',
    ...project(IN_SRC, 'with "lib/lib";'),
  },
  "the externals of an aggregate project": {
    ...VARIANTS,
    "top.gpr": `aggregate project Top is
      for Project_Files use ("p.gpr");
      for External ("THE_OS") use "linux";
    end Top;`,
    ...project(`${OS} Os : Os_Type := external ("THE_OS", "windows"); ${choice("Os")}`),
  },
  "a package that is extended": {
    ...VARIANTS,
    "src/right/other.ads": variant("right"),
    "c.gpr": 'abstract project C is package Naming is for Spec ("B") use "other.ads"; end Naming; end C;',
    ...project(`${BOTH} package Naming extends C.Naming is for Casing use "lowercase"; end Naming;`, 'with "c";'),
  },
};
