/** Keeps what the user has typed across a reload. Each tab has its own, and a new tab starts from the latest. */

export interface Draft {
  readonly source: string;
  readonly input: string;
}

const KEY = "ada-tasking.draft.v1";
const STORES = ["sessionStorage", "localStorage"] as const;

export function savedDraft(): Draft | undefined {
  for (const store of STORES) {
    try {
      const { source, input } = JSON.parse(window[store].getItem(KEY) ?? "{}");
      if (typeof source === "string" && typeof input === "string") return { source, input };
    } catch {
      // The browser forbids this store, or what it holds is not ours.
    }
  }
  return undefined;
}

/** Says whether any store took it. */
export function saveDraft(draft: Draft): boolean {
  const json = JSON.stringify(draft);
  const takers = STORES.filter((store) => {
    try {
      window[store].setItem(KEY, json);
      return true;
    } catch {
      return false;
    }
  });
  return takers.length > 0;
}
