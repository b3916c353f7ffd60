/** The "Ada Tasking" output: what the program writes, and between its lines what we have to say. Places are links. */
import * as vscode from "vscode";
import type { Cause, Finding } from "../../runtime/src/kernel";
import { visible } from "../../runtime/src/visible-text";
import { counted, notesText, placeText, type Places } from "../../server/src/run/report-text";
import type { MessageOf } from "../../server/src/run/protocol";
import { shortName, uriOf } from "../documents";
import { linksIn, type Link } from "./links";

const LANGUAGE = "ada-tasking-output";
const TAKE_OFFER = "adaTasking.takeOffer";
const LONGEST_PROMPT = 200;
/** A longer line is the program's own. */
const LONGEST_LINKED_LINE = 2000;

export interface Offer {
  readonly title: string;
  act(): void;
}

/** The search's advice names the command's option. */
function inEditorTerms(note: string): string {
  return note.replace("--input FILE", "the setting adaTasking.explore.input");
}

function commandUri(command: string, ...given: unknown[]): vscode.Uri {
  return vscode.Uri.parse(`command:${command}`).with({ query: encodeURIComponent(JSON.stringify(given)) });
}

function targetOf(link: Link): vscode.Uri {
  if ("setting" in link) return commandUri("workbench.action.openSettings", link.setting);
  return uriOf(link.file).with({ fragment: `L${link.line},${link.column}` });
}

/** A click on a link makes VS Code stop following the output, for all later runs too. */
function revealEnd(document: vscode.TextDocument): void {
  if (document.languageId !== LANGUAGE) return;
  const { range } = document.lineAt(document.lineCount - 1);
  vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.revealRange(range);
}

export class Transcript implements vscode.DocumentLinkProvider, vscode.Disposable {
  private readonly channel = vscode.window.createOutputChannel("Ada Tasking", LANGUAGE);
  /** The end of the output, from its last line break but one. */
  private tail = "";
  /** By the name that each has here. */
  private readonly files = new Map<string, string>();
  /** By the line that makes them. */
  private readonly offers = new Map<string, readonly Offer[]>();
  /** Whether the output ends with our own words, which the user should see. */
  private hasLastWord = false;
  private readonly subscriptions = [
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.hasLastWord && revealEnd(document)),
    vscode.languages.registerDocumentLinkProvider(LANGUAGE, this),
    vscode.commands.registerCommand(TAKE_OFFER, (title: string) =>
      [...this.offers.values()]
        .flat()
        .findLast((offer) => offer.title === title)
        ?.act(),
    ),
  ];

  begin(title: string): void {
    this.tail = "";
    this.files.clear();
    this.offers.clear();
    this.channel.replace(`[${visible(title)}]\n`);
    this.channel.show(true);
  }

  /** The program's last words, which are likely to ask for the input that it waits for. */
  get prompt(): string {
    return this.tail.trim().split("\n").at(-1) ?? "";
  }

  /** The program itself may name these, in the message of an exception. */
  learn(files: readonly string[]): void {
    for (const file of files) this.nameOf(file);
  }

  /** Its simple name, unless another file has that. */
  nameOf(file: string): string {
    const simple = visible(shortName(file));
    const other = this.files.get(simple);
    const isTaken = other !== undefined && uriOf(other).toString() !== uriOf(file).toString();
    const name = isTaken ? visible(vscode.workspace.asRelativePath(uriOf(file), true)) : simple;
    this.files.set(name, file);
    return name;
  }

  write(text: string): void {
    this.hasLastWord = false;
    this.channel.append(text);
    this.tail = (this.tail + text).slice(-LONGEST_PROMPT);
  }

  /** Starts on a line of its own. */
  say(lines: string): void {
    this.hasLastWord = true;
    this.channel.append(this.tail === "" || this.tail.endsWith("\n") ? lines : `\n${lines}`);
    this.tail = "";
  }

  conclude(words: string): void {
    this.say(`[${words}]\n`);
  }

  /** Each title is a link. */
  offer(words: string, offers: readonly Offer[]): void {
    const line = `→ ${offers.map(({ title }) => title).join(" | ")}`;
    this.offers.set(line, offers);
    if (words !== "") this.conclude(words);
    this.say(`${line}\n`);
  }

  tellNotice({ text, at }: MessageOf<"notice">): void {
    this.say(`${at ? `${placeText(at, (file) => this.nameOf(file))}: ` : ""}note: ${visible(text)}\n`);
  }

  tellFinding({ kind, site, message, notes, rm }: Finding, places: Places, isWarning: boolean = false): void {
    const cited = notes.map((note) => places.cite(inEditorTerms(note.message), note.site));
    this.say(
      `${placeText(places.position(site), places.nameOf)}: ${isWarning ? "warning: " : ""}${kind}: ${message}\n${notesText(cited, rm)}`,
    );
  }

  tellCause({ message, site, notes }: Cause, places: Places): void {
    const cited = notes.map((note) => places.cite(note.message, note.site));
    this.say(`${placeText(places.position(site), places.nameOf)}: note: ${message}\n${notesText(cited, undefined)}`);
  }

  tellFault(fault: MessageOf<"refused" | "failed">): void {
    if (fault.kind === "failed") return this.conclude(`Failed: ${visible(fault.message)}`);
    for (const { severity, message, code, notes, rm, ...place } of fault.diagnostics) {
      const where = placeText(place, (file) => this.nameOf(file));
      this.say(`${where}: ${severity}: ${visible(message)} [${code}]\n${notesText(notes, rm)}`);
    }
    this.conclude(`Not run: ${counted(fault.diagnostics.length, "problem")} to mend first`);
  }

  provideDocumentLinks(document: vscode.TextDocument): vscode.DocumentLink[] {
    return document
      .getText()
      .split(/\r?\n/)
      .flatMap((text, line) => {
        const link = (start: number, end: number, target: vscode.Uri): vscode.DocumentLink =>
          new vscode.DocumentLink(new vscode.Range(line, start, line, end), target);
        const offered = this.offers.get(text)?.map(({ title }) => {
          const start = text.indexOf(title);
          return Object.assign(link(start, start + title.length, commandUri(TAKE_OFFER, title)), { tooltip: title });
        });
        const found = text.length > LONGEST_LINKED_LINE ? [] : linksIn(text, this.files);
        return offered ?? found.map((each) => link(each.start, each.end, targetOf(each)));
      });
  }

  dispose(): void {
    vscode.Disposable.from(this.channel, ...this.subscriptions).dispose();
  }
}
