/** The playground: a thin front door to the language server, the jobs and the debugger, which run in workers. */
import { html } from "../client/webview/page/elements";
import { savedDraft, saveDraft } from "./draft";
import { Editor } from "./editor";
import { Jobs } from "./jobs";
import { fragmentOf, sharedIn, type LinkError, type Shared } from "./link";
import { announce, page } from "./page";
import { Replayer, type Schedule } from "./replayer";
import { Report } from "./report";
import "./playground.css";

/** From the build: the text of each example, by its name. */
declare const EXAMPLES: Readonly<Record<string, string>>;

const draft = savedDraft();
const editor = new Editor(page.editor, draft?.source ?? EXAMPLES.dining_philosophers, edited);
const report = new Report((place) => editor.goTo(place));
const busy = { job: false, replay: false };
const replayer = new Replayer({ mark: (place) => editor.mark(place), setBusy: (is) => setBusy({ replay: is }) });
const jobs = new Jobs(report, {
  setBusy: (is) => setBusy({ job: is }),
  keep,
  open(schedule, finding) {
    keep(schedule);
    replayer.open(schedule, finding);
  },
});
/** The run whose token is in the field. */
let kept: Schedule | undefined;
let isOpeningLink = false;

function setBusy(change: Partial<typeof busy>): void {
  Object.assign(busy, change);
  const isIdle = !busy.job && !busy.replay;
  if (isIdle && document.activeElement === page.stop) page.run.focus();
  page.stop.disabled = isIdle;
}

function keep(schedule: Schedule): void {
  if (schedule.source !== editor.text) return;
  kept = schedule;
  page.token.value = schedule.replay;
}

/** A token fits one text only. The address loses its link too, so that a reload shows the edit. */
function edited(): void {
  if (page.token.value === kept?.replay) page.token.value = "";
  kept = undefined;
  if (isOpeningLink) return;
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  if (!saveDraft({ source: editor.text, input: page.input.value })) {
    announce("This browser would not store your text, so a reload will lose it. Share makes a link that holds it.");
  }
}

function open({ source, input = "", replay = "" }: Shared, words: string): void {
  jobs.abandon();
  replayer.close();
  page.input.value = input;
  editor.replace(source);
  page.token.value = replay;
  keep({ source: editor.text, input, replay });
  if (input || replay) page.settings.open = true;
  report.begin(words);
  scrollTo(0, 0);
}

/** Opening a link runs nothing, and leaves the user's own text stored until the next edit. */
async function openLink(): Promise<void> {
  if (location.hash.length <= 1) return;
  announce();
  try {
    const shared = await sharedIn(location.hash.slice(1));
    isOpeningLink = true;
    open(
      shared,
      `This program came in a link. Nothing has run yet.\n${shared.replay ? "Replay repeats the schedule that its sender saw." : ""}`,
    );
    if (shared.replay) report.add(Object.assign(html("button", { class: "primary" }, "Replay"), { onclick: replay }));
  } catch (error) {
    announce((error as LinkError).message);
  } finally {
    isOpeningLink = false;
  }
}

/** Lines that were typed during a run are input that its token needs. */
function inputFor(token: string): string {
  return (token === kept?.replay && kept.input) || page.input.value;
}

async function share(): Promise<void> {
  const token = page.token.value.trim();
  try {
    history.replaceState(
      null,
      "",
      `#${await fragmentOf({ source: editor.text, input: inputFor(token), replay: token })}`,
    );
  } catch (error) {
    return announce((error as LinkError).message);
  }
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  const field = html("input", { readonly: "", value: location.href, "aria-label": "The link" }) as HTMLInputElement;
  announce(`${isCopied ? "Copied a" : "Here is a"} link to this program${token ? " and its schedule" : ""}. `, field);
  if (!isCopied) field.select();
}

function run(token?: string): void {
  replayer.close();
  void jobs.run(editor.text, token === undefined ? page.input.value : inputFor(token), token);
}

function replay(): false {
  run(page.token.value.trim());
  return false;
}

function explore(): void {
  replayer.close();
  void jobs.explore(editor.text, page.input.value);
}

for (const name of Object.keys(EXAMPLES)) {
  page.examples.add(new Option(name[0].toUpperCase() + name.slice(1).replaceAll("_", " "), name));
}
page.examples.onchange = () => {
  const source = EXAMPLES[page.examples.value];
  if (source) open({ source }, "Press Run or Explore.\nUndo, in the editor, brings back the text that was there.");
};
page.input.value = draft?.input ?? "";
page.input.oninput = edited;
page.run.onclick = () => run();
page.explore.onclick = explore;
page.stop.onclick = () => (busy.job ? jobs.stop() : replayer.pause());
page.share.onclick = share;
page.replayForm.onsubmit = replay;
page.dismiss.onclick = () => announce();
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (event.shiftKey) explore();
  else run();
});
addEventListener("hashchange", openLink);
void openLink();
