// A project with the shape of large tasking code: many units in layers, generics and their instances, dispatching,
// callbacks, protected bodies, tasks and subunits. It is legal Ada, and the same on every run.

const UNITS_PER_LAYER = 12;

const CORE = {
  "core.ads": `with Ada.Containers.Vectors;
with Ada.Strings.Unbounded;
package Core is
   use Ada.Strings.Unbounded;
   package Lists is new Ada.Containers.Vectors (Positive, Natural);

   type Priority_Class is (Low, Normal, High);
   type Message is record
      Id    : Natural := 0;
      Class : Priority_Class := Normal;
      Text  : Unbounded_String;
   end record;

   type Handler is abstract tagged null record;
   procedure Handle (Self : in out Handler; Item : Message) is abstract;
   type Handler_Access is access all Handler'Class;

   type Callback is access procedure (Item : Message);
   procedure Register (Hook : Callback);
   procedure Notify (Item : Message);
   procedure Pause;
end Core;
`,
  "core.adb": `package body Core is
   Current : Callback;

   procedure Register (Hook : Callback) is
   begin
      Current := Hook;
   end Register;

   procedure Notify (Item : Message) is
   begin
      if Current /= null then
         Current (Item);
      end if;
   end Notify;

   procedure Pause is
   begin
      delay 0.001;
   end Pause;
end Core;
`,
  "core-queues.ads": `generic
   type Element is private;
   with procedure Discard (Item : Element);
package Core.Queues is
   type Slots is array (Positive range <>) of Element;
   protected type Queue (Size : Positive) is
      procedure Put (Item : Element);
      entry Get (Item : out Element);
   private
      Items : Slots (1 .. Size);
      Count : Natural := 0;
   end Queue;
end Core.Queues;
`,
  "core-queues.adb": `package body Core.Queues is
   protected body Queue is
      procedure Put (Item : Element) is
      begin
         if Count = Size then
            Discard (Item);
         else
            Count := Count + 1;
            Items (Count) := Item;
         end if;
      end Put;

      entry Get (Item : out Element) when Count > 0 is
      begin
         Item := Items (Count);
         Count := Count - 1;
      end Get;
   end Queue;
end Core.Queues;
`,
};

const times = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join("");
const nameOf = (unit) => `Unit_${unit}`;

/** Three units of the layer below. */
function suppliersOf(unit) {
  const base = (Math.floor(unit / UNITS_PER_LAYER) - 1) * UNITS_PER_LAYER;
  return base < 0 ? [] : [0, 1, 5].map((step) => base + ((unit + step) % UNITS_PER_LAYER));
}

function specOf(unit, { steps, hasTasks }) {
  const table = `
   protected Table is
${times(steps, (n) => `      procedure Update_${n} (Item : Core.Message);\n`)}      entry Wait (Total : out Natural);
   private
      Sum : Natural := 0;
   end Table;

   task type Worker is
      entry Start (Target : Core.Handler_Access);
   end Worker;
`;
  return `with Core;
package ${nameOf(unit)} is
   type Service is new Core.Handler with private;
   overriding procedure Handle (Self : in out Service; Item : Core.Message);
   function Weight (Item : Core.Message) return Natural;
${times(
  steps,
  (n) => `
   --  Takes the message through stage ${n} of this service, and adds its cost to Total.
   --  The message is left as it was.
   procedure Step_${n} (Item : Core.Message; Total : in out Natural);
`,
)}${hasTasks ? table : ""}private
   type Service is new Core.Handler with record
      Served : Natural := 0;
   end record;
end ${nameOf(unit)};
`;
}

function stepOf(unit, n) {
  const suppliers = suppliersOf(unit);
  const below =
    suppliers.length > 0 ? `${nameOf(suppliers[n % 3])}.Step_${n % 4} (Item, Total);` : "Total := Total + 1;";
  return `
   ${"-".repeat(12)}
   -- Step_${n} --
   ${"-".repeat(12)}

   procedure Step_${n} (Item : Core.Message; Total : in out Natural) is
      Text   : constant String := To_String (Item.Text);
      Spaces : Natural := 0;
      Seen   : Lists.Vector;
   begin
      --  A message with no text costs only its weight.

      for Index in Text'Range loop
         if Text (Index) = ' ' and then Index > ${n} then
            Spaces := Spaces + 1;
         end if;
      end loop;

      case Item.Class is
         when Core.Low =>
            Seen.Append (Item.Id);
         when Core.Normal | Core.High =>
            ${below}
      end case;

      Total := Total + Weight (Item) * Spaces + Natural (Seen.Length);
   end Step_${n};
`;
}

function updateOf(n) {
  return `      procedure Update_${n} (Item : Core.Message) is
      begin
         if Item.Id > Sum then
            Step_${n} (Item, Sum);
         end if;
      end Update_${n};

`;
}

function workerOf(indent) {
  return `task body Worker is
   Peer  : Core.Handler_Access;
   Item  : Core.Message;
   Total : Natural;
begin
   accept Start (Target : Core.Handler_Access) do
      Peer := Target;
   end Start;
   loop
      Inbox.Get (Item);
      Peer.Handle (Item);
      Core.Notify (Item);
      Table.Wait (Total);
      exit when Total > 1_000;
   end loop;
end Worker;
`.replace(/^(?=.)/gm, indent);
}

function bodyOf(unit, { steps, hasTasks, hasSubunit }) {
  const tasking = `
   package Queues is new Core.Queues (Core.Message, Observe);
   Inbox : Queues.Queue (16);

   protected body Table is
${times(steps, updateOf)}      entry Wait (Total : out Natural) when Sum > 0 is
      begin
         Core.Notify ((Id => Sum, others => <>));
         Total := Sum;
      end Wait;
   end Table;

${hasSubunit ? "   task body Worker is separate;\n" : workerOf("   ")}`;
  // About one to 2,000 lines, as in AWS.
  const hasInstance = unit % 5 === 4;
  const withs = ["Ada.Containers.Vectors", "Ada.Strings.Unbounded", ...suppliersOf(unit).map(nameOf)];
  return `${[...withs, ...(hasTasks ? ["Core.Queues"] : [])].map((name) => `with ${name};\n`).join("")}
package body ${nameOf(unit)} is
   use Ada.Strings.Unbounded;
   package Lists ${hasInstance ? "is new Ada.Containers.Vectors (Positive, Natural)" : "renames Core.Lists"};

   function Weight (Item : Core.Message) return Natural is
   begin
      return Core.Priority_Class'Pos (Item.Class) + ${unit};
   end Weight;

   overriding procedure Handle (Self : in out Service; Item : Core.Message) is
   begin
      Step_0 (Item, Self.Served);
   end Handle;

   procedure Observe (Item : Core.Message) is
      Total : Natural := 0;
   begin
      Step_1 (Item, Total);
   end Observe;
${times(steps, (n) => stepOf(unit, n))}${hasTasks ? tasking : ""}${unit % 7 === 0 ? "begin\n   Core.Register (Observe'Access);\n" : ""}end ${nameOf(unit)};
`;
}

/** The files by name, and the largest body, which is at the top and has a protected body and a task. */
export function generatedProject(units, largestSteps = 40) {
  const files = { ...CORE };
  for (let unit = 0; unit < units; unit++) {
    const isLargest = unit === units - 1;
    const steps = isLargest ? largestSteps : 4 + ((unit * 5) % 13);
    const shape = { steps, hasTasks: isLargest || unit % 10 === 3, hasSubunit: isLargest };
    files[`unit_${unit}.ads`] = specOf(unit, shape);
    files[`unit_${unit}.adb`] = bodyOf(unit, shape);
    if (shape.hasSubunit) files[`unit_${unit}-worker.adb`] = `separate (${nameOf(unit)})\n${workerOf("")}`;
  }
  return { files, largest: `unit_${units - 1}.adb` };
}
