/** A declaration can have only one body at a time. Of a body's variants, calls are followed into just one. */
import type { ScannedUnit } from "../../syntax";
import type { Finder } from "./finder";
import { identityOf, type Sources } from "./sources";

export class ChosenVariants {
  /** The file under check, if it is not the usual choice. It then stands in for that. */
  private unusual: string | undefined;
  private readonly usual = new Map<string, boolean>();

  constructor(
    private readonly sources: Sources,
    private readonly finder: Finder,
  ) {}

  /** Says whether the choice has changed. */
  prefer(id: string): boolean {
    const before = this.unusual;
    this.unusual = this.isUsual(id) ? undefined : id;
    return this.unusual !== before;
  }

  get areAllUsual(): boolean {
    return this.unusual === undefined;
  }

  isChosen(id: string): boolean {
    const { unusual, sources } = this;
    if (unusual === undefined) return this.isUsual(id);
    const isRival = ({ key, part }: ScannedUnit): boolean => sources.holds(unusual, key, part);
    return id === unusual || (this.isUsual(id) && !sources.unitsIn(id).some(isRival));
  }

  reset(): void {
    this.usual.clear();
  }

  private isUsual(id: string): boolean {
    let isUsual = this.usual.get(id);
    if (isUsual === undefined) {
      isUsual = this.sources.unitsIn(id).every((unit) => unit.part === "spec" || this.isFoundByOwner(unit, id));
      this.usual.set(id, isUsual);
    }
    return isUsual;
  }

  /** A body belongs to its declaration, and a subunit to the body with its stub. */
  private isFoundByOwner({ key, part }: ScannedUnit, id: string): boolean {
    const { finder, sources } = this;
    const ownerKey = part === "subunit" ? key.slice(0, key.lastIndexOf(".")) : key;
    const ownerParts = part === "subunit" ? (["body", "subunit"] as const) : (["spec"] as const);
    if (sources.holds(id, ownerKey, ownerParts[0])) return true;
    const ownerFrom = (from: string): string | undefined =>
      ownerParts.map((each) => finder.find({ key: ownerKey, part: each, from, thorough: false })).find(Boolean);
    const owner = ownerFrom(id);
    if (owner === undefined) return true;
    const accepts = (rival: string): boolean => (ownerFrom(rival) ?? owner) === owner;
    const found = finder.find({ key, part, from: owner, thorough: true, accepts });
    return found !== undefined && identityOf(found) === id && this.isUsual(identityOf(owner));
  }
}
