/** The "Ada Tasking" output: what the program writes, and between its lines what we have to say. */
import * as vscode from "vscode";
import type { Finding } from "../../runtime/src/kernel";
import { notesText, placeText } from "../../server/src/cli/diagnostic-text";
import type { Places } from "../../server/src/cli/run-text";
import { counted } from "../../server/src/cli/terminal";
import type { MessageOf } from "../../server/src/run/protocol";
import { shortName } from "./program";

const LONGEST_PROMPT = 200;

export class Transcript implements vscode.Disposable {
  private readonly channel = vscode.window.createOutputChannel("Ada Tasking", "ada-tasking-output");
  /** The end of the output, from its last line break but one. */
  private tail = "";

  begin(title: string): void {
    this.tail = "";
    this.channel.replace(`[${title}]\n`);
    this.channel.show(true);
  }

  /** The program's last words, which are likely to ask for the input that it waits for. */
  get prompt(): string {
    return this.tail.trim().split("\n").at(-1) ?? "";
  }

  write(text: string): void {
    this.channel.append(text);
    this.tail = (this.tail + text).slice(-LONGEST_PROMPT);
  }

  /** Starts on a line of its own. */
  say(lines: string): void {
    this.channel.append(this.tail === "" || this.tail.endsWith("\n") ? lines : `\n${lines}`);
    this.tail = "";
  }

  conclude(words: string): void {
    this.say(`[${words}]\n`);
  }

  tellFinding({ kind, site, message, notes, rm }: Finding, places: Places): void {
    const cited = notes.map((note) => places.cite(note.message, note.site));
    this.say(`${placeText(places.position(site), shortName)}: ${kind}: ${message}\n${notesText(cited, rm)}`);
  }

  tellFault(fault: MessageOf<"refused" | "failed">): void {
    if (fault.kind === "failed") return this.conclude(`Ada Tasking: ${fault.message}`);
    for (const { severity, message, code, notes, rm, ...place } of fault.diagnostics) {
      this.say(`${placeText(place, shortName)}: ${severity}: ${message} [${code}]\n${notesText(notes, rm)}`);
    }
    this.conclude(`Not run: ${counted(fault.diagnostics.length, "problem")} to mend first`);
  }

  dispose(): void {
    this.channel.dispose();
  }
}
