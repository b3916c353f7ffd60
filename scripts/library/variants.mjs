// The units that are made from templates, each with the flags and words that select its variant.

/** Each kind's clauses of RM A.18, for the definite, indefinite and bounded forms. */
const KINDS = [
  { name: "Vectors", template: "vectors", flags: ["Vector"], clauses: [2, 11, 19] },
  { name: "Doubly_Linked_Lists", template: "lists", flags: ["List"], clauses: [3, 12, 20] },
  { name: "Hashed_Maps", template: "maps", flags: ["Map", "Hashed"], clauses: [5, 13, 21] },
  { name: "Ordered_Maps", template: "maps", flags: ["Map", "Ordered"], clauses: [6, 14, 22] },
  { name: "Hashed_Sets", template: "sets", flags: ["Set", "Hashed"], clauses: [8, 15, 23] },
  { name: "Ordered_Sets", template: "sets", flags: ["Set", "Ordered"], clauses: [9, 16, 24] },
];
const FORMS = ["", "Indefinite", "Bounded"];

const BY_KEY = { Sought: "Key_Type", Parameter: "Key", Equivalent: "Equivalent_Keys" };
const BY_ELEMENT = { Sought: "Element_Type", Parameter: "Item", Equivalent: "Equivalent_Elements" };

function containerWords(kind, form) {
  const flags = new Set([...kind.flags, form]);
  const [container] = kind.flags;
  const modulus = flags.has("Hashed") ? "; Modulus : Hash_Type" : "";
  const constraint = (count) => (flags.has("Hashed") ? ` (${count}, Default_Modulus (${count}))` : ` (${count})`);
  return {
    Unit: `Ada.Containers.${form === "" ? "" : `${form}_`}${kind.name}`,
    Clause: `A.18.${kind.clauses[FORMS.indexOf(form)]}`,
    Container: container,
    Noun: container.toLowerCase(),
    Box: flags.has("Indefinite") ? " (<>)" : "",
    Discriminants: flags.has("Bounded") ? ` (Capacity : Count_Type${modulus})` : "",
    Sized: (count) => (flags.has("Bounded") ? constraint(count) : ""),
    Iterator: flags.has("Hashed") ? "Forward_Iterator" : "Reversible_Iterator",
    Item: flags.has("Indefinite") || flags.has("Set") ? "all" : "Item",
    Writing: flags.has("Indefinite") ? "Output" : "Write",
    Key_First: flags.has("Map") ? "Key_Of (Position).all, " : "",
    Node_Key: "Key_Of (Node).all",
    ...(flags.has("Set") ? BY_ELEMENT : BY_KEY),
    By_Key: { ...BY_KEY, Node_Key: "Key_At (Node)" },
  };
}

const containers = KINDS.flatMap((kind) =>
  FORMS.map((form) => ({ template: kind.template, flags: [...kind.flags, form], words: containerWords(kind, form) })),
);

const FILE = { Default_Mode: "Out_File", Mode_Codes: "(0, 1, 2)", Element_Size: "Length_Of (null)" };
const binaryFiles = [
  { template: "element_io", flags: ["Sequential"], words: { ...FILE, Unit: "Ada.Sequential_IO" } },
  {
    template: "element_io",
    flags: ["Direct"],
    words: { ...FILE, Unit: "Ada.Direct_IO", Default_Mode: "Inout_File", Mode_Codes: "(0, 3, 1)" },
  },
  { template: "stream_io", flags: [], words: { ...FILE, Unit: "Ada.Streams.Stream_IO", Element_Size: "1" } },
];

const storageStreams = [
  { form: "Bounded", Growth: "with a fixed capacity", Ring: "Stream.Unread" },
  { form: "Unbounded", Growth: "which grows as needed", Ring: "Stream.Unread.all" },
].map(({ form, ...words }) => ({
  template: "storage_streams",
  flags: [form],
  words: { Unit: `Ada.Streams.Storage.${form}`, ...words },
}));

const encodings = ["", "Wide_", "Wide_Wide_"].map((width) => ({
  template: "utf_encoding",
  flags: [],
  words: { Unit: `Ada.Strings.UTF_Encoding.${width}Strings`, Text: `${width}String`, Character: `${width}Character` },
}));

const strings = ["Unbounded", "Bounded"].map((Kind) => ({
  template: `${Kind.toLowerCase()}_strings`,
  flags: [],
  words: { Unit: `Ada.Strings.${Kind}`, Kind, Nested: {} },
}));

function queue(form, order, clause) {
  const [bounded, priority] = [form === "Bounded", order === "Priority"];
  const name = `${form}_${order}_Queues`;
  const actuals = `Jobs${priority ? ', Integer, Urgency, ">"' : ""}${bounded ? ", Default_Capacity => 8" : ""}`;
  const declarations = [
    `with Ada.Containers.${name};`,
    "with Ada.Containers.Synchronized_Queue_Interfaces; use Ada.Containers;",
    "package Jobs is new Synchronized_Queue_Interfaces (Integer);",
    ...(priority ? ["function Urgency (Job : Integer) return Integer is (Job);"] : []),
    `package Job_Queues is new ${name} (${actuals});`,
    "Waiting : Job_Queues.Queue;",
  ];
  const words = {
    Unit: `Ada.Containers.${name}`,
    Clause: `A.18.${clause}`,
    Order: priority ? "most urgent element first" : "first in, first out",
    Growth: bounded ? "with a fixed capacity" : "which grows as needed",
    Has_Room: bounded ? "Items.Length < Capacity" : "True",
    Declarations: declarations,
    First_Out: priority ? 2 : 1,
  };
  return { template: "queues", flags: [form, order], words };
}

const queues = [
  queue("Unbounded", "Synchronized", 28),
  queue("Bounded", "Synchronized", 29),
  queue("Unbounded", "Priority", 30),
  queue("Bounded", "Priority", 31),
];

const generators = ["Discrete", "Float"].map((kind) => ({
  template: "random",
  flags: [kind],
  words: { Unit: `Ada.Numerics.${kind}_Random` },
}));

const cString = (width, Char, Array, Nul) => ({
  Character: `${width}Character`,
  Text: `${width}String`,
  Char,
  Array,
  Nul,
});
const interfacesC = {
  template: "interfaces-c",
  flags: [],
  words: {
    Unit: "Interfaces.C",
    Narrow: cString("", "char", "char_array", "nul"),
    Wide: cString("Wide_", "wchar_t", "wchar_array", "wide_nul"),
    Utf_16: cString("Wide_", "char16_t", "char16_array", "char16_nul"),
    Utf_32: cString("Wide_Wide_", "char32_t", "char32_array", "char32_nul"),
  },
};

const textIo = {
  template: "text_io",
  parts: ["adb"],
  flags: [],
  words: {
    Unit: "Ada.Text_IO",
    Whole: { Token: "Integer_Token" },
    Floating: {
      Token: "Real_Token",
      Key: "text_io.float_image",
      Formal: "Precision : Positive",
      Actual: "Num'Base'Digits",
    },
    Fixed: { Token: "Real_Token", Key: "text_io.fixed_image", Formal: "Small : Long_Float", Actual: "Num'Small" },
  },
};

export const variants = [
  textIo,
  ...containers,
  ...binaryFiles,
  ...storageStreams,
  ...encodings,
  ...strings,
  ...queues,
  ...generators,
  interfacesC,
];
