/** The program's text, in CodeMirror. */
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  drawSelection,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import type { SourcePosition } from "../runtime/src/kernel";
import { ada } from "./ada-language";
import { languageSupport } from "./language-client";
import { PROGRAM_FILE } from "./workers";

const setMark = StateEffect.define<number>();

/** The line of the finding or event that is being looked at. An edit takes the mark away. */
const markedLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setMark));
    if (effect) return Decoration.set(Decoration.line({ class: "marked" }).range(effect.value));
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

const widget = { backgroundColor: "var(--vscode-editorWidget-background)", color: "inherit" };
const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13.5px" },
  "&.cm-focused": { outline: "1px solid var(--vscode-focusBorder)", outlineOffset: "-1px" },
  ".cm-scroller": { fontFamily: "var(--vscode-editor-font-family)" },
  ".cm-gutters": { ...widget, color: "var(--vscode-descriptionForeground)", border: "none" },
  ".cm-selectionBackground": { background: "var(--selection) !important" },
  ".cm-tooltip, .cm-panels": { ...widget, borderColor: "var(--vscode-panel-border)" },
  ".cm-tooltip-hover": { maxWidth: "min(40em, 90vw)", maxHeight: "50vh", overflow: "auto" },
  ".cm-tooltip a": { color: "var(--vscode-textLink-foreground)" },
  ".marked": { backgroundColor: "var(--marked)" },
});

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, onChange: () => void) {
    const darkness = new Compartment();
    // In a shadow root CodeMirror adds its styles without a <style> element, which the content policy forbids.
    const root = parent.attachShadow({ mode: "open" });
    // Tab is left to the browser, so that it leads out of the editor. Mod-Enter is the page's.
    const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap];
    const extensions = [
      [lineNumbers(), lintGutter(), history(), drawSelection(), highlightSpecialChars()],
      [bracketMatching(), closeBrackets(), keymap.of(keys.filter(({ key }) => key !== "Mod-Enter"))],
      [ada, languageSupport(), markedLine, theme, darkness.of(EditorView.darkTheme.of(prefersDark.matches))],
      tooltips({ tooltipSpace: () => parent.getBoundingClientRect() }),
      EditorView.contentAttributes.of({ "aria-label": "Ada source" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    this.view = new EditorView({ doc: text, extensions, parent: root, root });
    prefersDark.addEventListener("change", ({ matches }) =>
      this.view.dispatch({ effects: darkness.reconfigure(EditorView.darkTheme.of(matches)) }),
    );
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings back what was there. */
  replace(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, selection: { anchor: 0 }, annotations: isolateHistory.of("full") });
    this.view.scrollDOM.scrollTop = 0;
  }

  /** Scrolls the editor only, and not the page around it. */
  mark(place: SourcePosition | undefined): void {
    const { view } = this;
    if (place?.file !== PROGRAM_FILE || place.line > view.state.doc.lines) return;
    const { from } = view.state.doc.line(place.line);
    view.dispatch({ effects: setMark.of(from) });
    const { top, bottom } = view.lineBlockAt(from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - clientHeight / 2;
  }

  goTo(place: SourcePosition | undefined): void {
    const { doc } = this.view.state;
    if (place?.file !== PROGRAM_FILE || place.line > doc.lines) return;
    const line = doc.line(place.line);
    this.mark(place);
    this.view.dispatch({
      selection: { anchor: Math.min(line.from + place.column - 1, line.to) },
      scrollIntoView: true,
    });
    this.view.focus();
  }
}
