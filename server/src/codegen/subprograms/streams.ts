// The stream attributes Read, Write, Input and Output (RM 13.13.2). A scalar takes its size in bytes, lowest first.
import type { Expression, Subprogram, Subtype, Type } from "../../semantics/model";
import {
  componentsIn,
  componentsOf,
  constraintOf,
  designatedOf,
  discriminantsOf,
  isArray,
  isClassWide,
  isElementary,
  isInterface,
  isScalar,
  isTagged,
  parentOf,
  rootOf,
  specificOf,
} from "../../semantics/queries";
import { objectSizeOf } from "../../semantics/static";
import { allBounds, arrayShapeOf, boundsArguments, storageOf } from "../composites/arrays";
import { type Field, fieldOf, isMutable, presence } from "../composites/fields";
import { defaultElement, defaultValue, initializeRecord, setDiscriminants } from "../composites/initialization";
import { needsHome, temporaryObject } from "../composites/lifetimes";
import { blankRecord, typeOperation } from "../composites/operations";
import { callTagOperation, dispatch, tagOfType } from "../composites/tags";
import type { Callable } from "../core/compilation";
import type { Context, HomeSource } from "../core/context";
import { type Code, quoted, sequence, type Statements, statementsOf } from "../core/text";
import type { Attribute } from "../expressions/attributes";
import { value } from "../expressions/expression";
import { boundTo } from "../expressions/names";
import { bitsOf, scalarOfBits } from "../representation/bits";
import { libraryPrivateTypeOf } from "../representation/kinds";
import { assignment } from "../statements/assignments";
import { constrainedTo } from "../subtypes/checks";
import { boundsCheck } from "../subtypes/constraints";
import { builtinCall, builtinResult } from "./builtins";
import { callStatement, functionCall, notingSite } from "./calls";
import { accesses } from "../watching/accesses";
import { asView, watchesAll } from "../watching/privacy";

type Operation = "read" | "write" | "input" | "output";

export function isStreamAttribute(name: string): name is Operation {
  return name === "read" || name === "write" || name === "input" || name === "output";
}

/** The type of the stream parameter of the attributes, known once one of them has been called. */
const streamAccess = (): { type?: Type } => ({});

function streamSubtype(cx: Context): Subtype {
  return cx.program.table(streamAccess).type!.baseSubtype;
}

function callStream(cx: Context, name: "read" | "write", stream: Code, ...operands: Code[]): Code {
  const root = rootOf(designatedOf(streamSubtype(cx).type)!.type);
  const operation = root.primitives.find((each) => each.name.toLowerCase() === name)!;
  return dispatch(cx, operation, `${stream}.$tag`, [stream, ...operands]);
}

/** The subprogram that an aspect or clause gives. Only an untagged type inherits it as it is. */
export function specifiedOperation(type: Type, name: string): Subprogram | undefined {
  const aspect = isClassWide(type) ? specificOf(type).aspects.get(`${name}'class`) : type.aspects.get(name);
  const own = aspect?.entities?.find((entity) => entity.kind === "subprogram");
  const parent = isTagged(type) && name !== "put_image" ? undefined : parentOf(type);
  return own ?? (parent && specifiedOperation(parent, name));
}

function callOf(
  cx: Context,
  subprogram: Subprogram,
  stream: Code,
  ...rest: Expression[]
): Parameters<typeof callStatement>[1] {
  const operands = [boundTo(cx, stream, streamSubtype(cx)), ...rest];
  return {
    at: cx.at,
    callee: { kind: "subprogram", subprogram },
    arguments: operands.map((each) => ({ value: each, defaulted: false })),
  };
}

function bytesOf(type: Type): number {
  return Math.ceil(Number(type.aspects.get("stream_size")?.value?.value ?? objectSizeOf(type.firstSubtype) ?? 64) / 8);
}

function writeBits(cx: Context, stream: Code, bits: Code, bytes: number): Statements {
  return statementsOf(callStream(cx, "write", stream, `unpackBits(${bits}, newArray(ofBytes, 1, ${bytes}), 8, false)`));
}

function readBits(cx: Context, stream: Code, bytes: number): Code {
  return cx.holding(`newArray(ofBytes, 1, ${bytes})`, (buffer) => {
    const failure = `raise(predefinedException("ADA.IO_EXCEPTIONS.END_ERROR"), "the stream has ended", ${cx.site()})`;
    return `(${callStream(cx, "read", stream, buffer, "0")} < ${bytes} ? ${failure} : packBits(${buffer}, 8))`;
  });
}

/** Reads into, or writes, the variable or object `item`. */
function transfer(cx: Context, name: "read" | "write", stream: Code, item: Code, type: Type): Statements {
  const specified = specifiedOperation(type, name);
  if (specified) return callStatement(cx, callOf(cx, specified, stream, boundTo(cx, item, type.baseSubtype)));
  if (isClassWide(type)) return statementsOf(callTagOperation(cx, name, `${item}.$tag`, stream, item));
  if (!isElementary(type)) return statementsOf(cx.call(transferring(cx, name, type), stream, item));
  if (!isScalar(type)) return handleTransfer(cx, name, stream, item, type);
  if (name === "write") return writeBits(cx, stream, bitsOf(cx, item, type.baseSubtype), bytesOf(type));
  return `${item} = ${scalarOfBits(cx, readBits(cx, stream, bytesOf(type)), type.baseSubtype, 8 * bytesOf(type))};\n`;
}

/** A private type of the library goes as a string, if it has the functions Stream_Text and Of_Stream_Text. */
function handleTransfer(cx: Context, name: "read" | "write", stream: Code, item: Code, type: Type): Statements {
  const wanted = name === "write" ? "Stream_Text" : "Of_Stream_Text";
  const convert = libraryPrivateTypeOf(type)?.primitives.find((each) => each.name === wanted);
  if (!convert) return `raise(PROGRAM_ERROR, ${quoted(`a value of ${type.name} cannot be streamed`)}, ${cx.site()});\n`;
  const {
    parameters: [{ subtype }],
    result,
  } = convert;
  const converted = (code: Code): Code =>
    builtinResult(cx, convert, builtinCall(cx, convert, [boundTo(cx, code, subtype)]));
  if (name === "write") return statementsOf(cx.call(outputting(cx, result!.type), stream, converted(item)));
  return `${item} = ${converted(cx.call(inputting(cx, subtype.type), stream, "null"))};\n`;
}

export function transferring(cx: Context, name: "read" | "write", type: Type): Callable {
  return typeOperation(cx, type, name, ["stream", "item"], (outer) => {
    const inner = outer.with({ predefined: true });
    if (specifiedOperation(type, name)) return transfer(inner, name, "stream", "item", type);
    if (!isArray(type)) return recordTransfer(inner, name, type);
    const step = transfer(inner, name, "stream", "item.data[item.offset + i]", arrayShapeOf(type).component.type);
    return `for (let i = 0; i < item.length; i++) {\n${step}}\n`;
  });
}

function recordTransfer(cx: Context, name: "read" | "write", type: Type): Statements {
  const each = (field: Field): Statements =>
    `if (${presence(cx, "item", field)}) {\n${transfer(cx, name, "stream", `item.${fieldOf(field)}`, field.subtype.type)}}\n`;
  const parent = parentOf(type);
  if (parent && isTagged(type) && !isInterface(parent)) {
    const added = type.shape.kind === "record" ? componentsIn(type.shape.list) : [];
    return transfer(cx, name, "stream", "item", parent) + added.map(each).join("");
  }
  const components = componentsOf(type).map(each).join("");
  if (!isMutable(type)) return components;
  if (name === "write") return discriminantsOf(type).map(each).join("") + components;
  // RM 13.13.2(9): the discriminants that are read make a new value, which is then assigned.
  const { opening, code } = withDiscriminantsRead(cx, type);
  const made = `const target = item;\n${opening}item = ${temporaryObject(cx, type, code)};\n`;
  return (
    made + components + assignment(cx, boundTo(cx, "target", type.baseSubtype), boundTo(cx, "item", type.baseSubtype))
  );
}

function readScalar(cx: Context, subtype: Subtype, opening: Statements[]): Code {
  const name = cx.routine.temporary();
  opening.push(`${name} = 0;\n`, transfer(cx, "read", "stream", name, subtype.type));
  return name;
}

function withDiscriminantsRead(cx: Context, type: Type): { opening: Statements; code: (home: HomeSource) => Code } {
  const opening: Statements[] = [];
  const values = discriminantsOf(type).map(
    (each) => [each, constrainedTo(cx, readScalar(cx, each.subtype, opening), each.subtype)] as const,
  );
  const effects: Code[] = [];
  const object = cx.hold(blankRecord(cx, type), effects);
  setDiscriminants(cx, type, object, values, effects);
  return { opening: opening.join(""), code: (home) => sequence(...effects, initializeRecord(cx, type, object, home)) };
}

/** Whether Output writes bounds or discriminants before the value. */
function isDescribed(type: Type): boolean {
  return !constraintOf(type.firstSubtype) && (isArray(type) || (discriminantsOf(type).length > 0 && !isMutable(type)));
}

const TAG_LENGTH_BYTES = 4;

export function outputting(cx: Context, type: Type): Callable {
  return typeOperation(
    cx,
    specificOf(type),
    isClassWide(type) ? "classOutput" : "output",
    ["stream", "item"],
    (outer) => {
      const inner = outer.with({ predefined: true });
      const specified = specifiedOperation(type, "output");
      if (specified)
        return callStatement(inner, callOf(inner, specified, "stream", boundTo(inner, "item", type.baseSubtype)));
      if (isClassWide(type)) {
        const name = "const name = fromText(item.$tag.description.external);\n";
        const bounds =
          writeBits(inner, "stream", "1", TAG_LENGTH_BYTES) +
          writeBits(inner, "stream", "name.length", TAG_LENGTH_BYTES);
        return (
          name +
          bounds +
          statementsOf(
            callStream(inner, "write", "stream", "name"),
            callTagOperation(inner, "output", "item.$tag", "stream", "item"),
          )
        );
      }
      const parts: [Code, Type][] = isArray(type)
        ? allBounds("item", type).flatMap(({ first, last }, at) =>
            [first, last].map((bound): [Code, Type] => [bound, arrayShapeOf(type).indexes[at].type]),
          )
        : discriminantsOf(type).map((each) => [`item.${fieldOf(each)}`, each.subtype.type]);
      const description = isDescribed(type)
        ? parts.map(([code, of]) => transfer(inner, "write", "stream", code, of))
        : [];
      return description.join("") + transfer(inner, "write", "stream", "item", type);
    },
  );
}

export function inputting(cx: Context, type: Type): Callable {
  return typeOperation(
    cx,
    specificOf(type),
    isClassWide(type) ? "classInput" : "input",
    ["stream", "home"],
    (outer) => {
      const inner = outer.with({ predefined: true });
      const home = (): Code => "home";
      const specified = specifiedOperation(type, "input");
      if (specified)
        return `return ${functionCall(inner, { kind: "call", ...callOf(inner, specified, "stream"), type }, home)};\n`;
      if (isClassWide(type)) return classWideInput(inner, type);
      return `${newItem(inner, type, home)}${transfer(inner, "read", "stream", "item", type)}return item;\n`;
    },
  );
}

function classWideInput(cx: Context, type: Type): Statements {
  const bound = (): Code => readBits(cx, "stream", TAG_LENGTH_BYTES);
  const check = `checkConstructible(tag, ${tagOfType(cx, type)}, Infinity, predefinedException("ADA.TAGS.TAG_ERROR"), k.site)`;
  return statementsOf(
    `const name = newArray(ofBytes, ${bound()}, ${bound()})`,
    callStream(cx, "read", "stream", "name", "0"),
    "const tag = tagsOf(k).get(toText(name)) ?? null",
    check,
    `return ${callTagOperation(cx, "input", "tag", "stream", "home")}`,
  );
}

/** Declares `item`, with the bounds or discriminants that the stream gives. */
function newItem(cx: Context, type: Type, home: HomeSource): Statements {
  if (!isDescribed(type))
    return `let item = ${isElementary(type) ? "0" : defaultValue(cx, type.firstSubtype, home)};\n`;
  if (!isArray(type)) {
    const { opening, code } = withDiscriminantsRead(cx, type);
    return `${opening}const item = ${code(home)};\n`;
  }
  const opening: Statements[] = [];
  const { indexes } = arrayShapeOf(type);
  const bounds = indexes.map((index) => ({
    first: readScalar(cx, index, opening),
    last: readScalar(cx, index, opening),
  }));
  const checks = statementsOf(...bounds.map((each, at) => boundsCheck(cx, each, indexes[at])));
  const fill = `for (let i = 0; i < item.length; i++) item.data[i] = ${defaultElement(cx, type, home)};\n`;
  return `${opening.join("")}${checks}const item = newArray(${storageOf(type)}, ${boundsArguments(bounds)});\n${fill}`;
}

function streamOf(cx: Context, operand: Expression): Code {
  cx.program.table(streamAccess).type ??= operand.type;
  return `(${value(cx, operand)} ?? accessError(${cx.site()}))`;
}

export function inputAttribute(
  cx: Context,
  { arguments: operands }: Attribute,
  subtype: Subtype,
  home: HomeSource,
): Code {
  const effects: Code[] = [];
  const passed = notingSite(cx, [streamOf(cx, operands[0]), needsHome(cx, subtype.type) ? home() : "null"], effects);
  return constrainedTo(cx, sequence(...effects, cx.call(inputting(cx, subtype.type), ...passed)), subtype);
}

/** A call of Read, Write or Output. */
export function streamStatement(
  cx: Context,
  { name, arguments: [source, item] }: Attribute,
  { type }: Subtype,
): Statements {
  const effects: Code[] = [];
  const stream = cx.hold(streamOf(cx, source), effects);
  if (name === "output") {
    const passed = notingSite(cx, [stream, value(cx, item)], effects);
    return statementsOf(...effects, cx.call(outputting(cx, type), ...passed));
  }
  const fills = name === "read" && !isElementary(type);
  const held = cx.snapshot(value(cx, fills ? asView(cx, item) : item), effects);
  if (fills && watchesAll(cx.program)) effects.push(accesses(cx).compositeStore(cx, item, held, held, () => ""));
  notingSite(cx, [], effects);
  const step = statementsOf(...effects) + transfer(cx, name === "read" ? "read" : "write", stream, held, type);
  return name === "read" && isElementary(type)
    ? step + assignment(cx, item, boundTo(cx, held, type.baseSubtype))
    : step;
}
