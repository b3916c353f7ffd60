/** The elements of index.html. */
function element<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

const button = element<HTMLButtonElement>;

export const page = {
  examples: element<HTMLSelectElement>("examples"),
  run: button("run"),
  explore: button("explore"),
  stop: button("stop"),
  share: button("share"),
  notice: element("notice"),
  noticeText: element("notice-text"),
  dismiss: button("dismiss"),
  editor: element("editor"),
  settings: element<HTMLDetailsElement>("settings"),
  input: element<HTMLTextAreaElement>("input"),
  replayForm: element<HTMLFormElement>("replay-form"),
  token: element<HTMLInputElement>("token"),
  report: element("report"),
  verdict: element("verdict"),
  progress: element<HTMLProgressElement>("progress"),
  resume: button("resume"),
  output: element("output"),
  ask: element<HTMLFormElement>("ask"),
  line: element<HTMLInputElement>("line"),
  endInput: button("end-input"),
  findings: element("findings"),
  replayer: element("replayer"),
  back: button("back"),
  forward: button("forward"),
  moment: element("moment"),
  close: button("close"),
  pictures: element("pictures"),
};

/** With nothing to say, it hides the notice. A string is always text, never markup. */
export function announce(...parts: (string | Node)[]): void {
  page.notice.hidden = parts.length === 0;
  page.noticeText.replaceChildren(...parts);
}
