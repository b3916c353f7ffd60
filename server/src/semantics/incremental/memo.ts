/**
 * Results that are kept for as long as what they were made from. While a result is computed, the workspace notes each
 * premise that it is asked about, so no caller has to list them.
 */

let expiries = 0;
let noted: Set<Premise> | undefined;

/** Something that is true until it expires, or until one of its grounds does. */
export class Premise {
  private isExpired = false;
  private checkedAt = -1;

  constructor(private readonly grounds: readonly Premise[] = []) {}

  get holds(): boolean {
    if (!this.isExpired && this.checkedAt !== expiries) {
      this.isExpired = !this.grounds.every((ground) => ground.holds);
      this.checkedAt = expiries;
    }
    return !this.isExpired;
  }

  expire(): void {
    this.isExpired = true;
    expiries++;
  }
}

/** While this stays the same, every premise that held still holds. */
export function countOfExpiries(): number {
  return expiries;
}

/** Something that changes from time to time. */
export class Changeable {
  private premise: Premise | undefined;

  get isReliedOn(): boolean {
    return this.premise !== undefined;
  }

  /** The result that is being computed, if there is one, lasts only until the next change. */
  relyOn(): void {
    noted?.add((this.premise ??= new Premise()));
  }

  change(): void {
    this.premise?.expire();
    this.premise = undefined;
  }
}

export function noting<Value>(compute: () => Value): { readonly value: Value; readonly premise: Premise } {
  const outer = noted;
  const grounds = (noted = new Set<Premise>());
  try {
    return { value: compute(), premise: new Premise([...grounds]) };
  } finally {
    noted = outer;
  }
}

export class Memo<Key extends object, Value> {
  private readonly entries = new WeakMap<Key, { readonly value: Value; readonly premise: Premise }>();

  get(key: Key, compute: () => Value): Value {
    let entry = this.entries.get(key);
    if (!entry?.premise.holds) this.entries.set(key, (entry = noting(compute)));
    noted?.add(entry.premise);
    return entry.value;
  }
}
