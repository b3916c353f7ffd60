/** Files, lines and columns, as the client counts and spells them. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { URI as Uri } from "vscode-uri";
import type { SourcePosition } from "../../../runtime/src/kernel";
import { disk, path } from "../host";
import { documentOf } from "./protocol";

const URI = /^[a-z][\w+.-]+:/i;

/** With no symbolic link in it. A buffer with no file keeps its name. */
export function realPathOf(file: string): string {
  return !URI.test(file) && disk.exists(file) ? disk.realPath(file) : file;
}

export class SourceFiles {
  private readonly lineShift: number;
  private readonly columnShift: number;

  constructor(private readonly client: DebugProtocol.InitializeRequestArguments) {
    this.lineShift = client.linesStartAt1 === false ? 1 : 0;
    this.columnShift = client.columnsStartAt1 === false ? 1 : 0;
  }

  /** A buffer with no file keeps its URI. */
  ownPath(given: string): string {
    if (given.startsWith("file:")) return Uri.parse(given).fsPath;
    return URI.test(given) ? given : path.resolve(given);
  }

  ownLine(line: number): number {
    return line + this.lineShift;
  }

  ownColumn(column: number): number {
    return column + this.columnShift;
  }

  clientLine(line: number): number {
    return line - this.lineShift;
  }

  clientPlace(place: SourcePosition): { source: DebugProtocol.Source; line: number; column: number } {
    const { line, column } = place;
    const file = documentOf(place.file);
    const spelled = this.client.pathFormat === "uri" && !URI.test(file) ? Uri.file(file).toString() : file;
    const source = { name: path.basename(file.replace(URI, "")), path: spelled };
    return { source, line: this.clientLine(line), column: column - this.columnShift };
  }
}
