/** Takes the news of buffers, files and folders, and forgets no more than each change makes untrue. */
import { path } from "../../host";
import type { ChosenVariants } from "../files/chosen-variants";
import { CONFIGURATION_FILE } from "../files/configuration";
import type { Finder } from "../files/finder";
import { isAdaFile, isBinderFile, isProjectFile } from "../files/folders";
import type { Mentions } from "../files/mentions";
import { identityOf, type Sources } from "../files/sources";
import type { Library } from "../units/library";
import { Changeable } from "./memo";

/** These come by the thousand, so they are not even looked at. */
const COMPILER_OUTPUT = /\.(o|ali)$/;

export class Changes {
  /** Which file holds which unit. */
  readonly layout = new Changeable();
  readonly anyText = new Changeable();
  private count = 0;
  private readonly countByFile = new Map<string, number>();

  constructor(
    private readonly sources: Sources,
    private readonly finder: Finder,
    private readonly library: Library,
    private readonly mentions: Mentions,
    private readonly variants: ChosenVariants,
  ) {}

  setBuffer(file: string, text: string | undefined): void {
    const id = identityOf(file);
    const wasOpen = this.sources.hasBuffer(id);
    if (!this.sources.setBuffer(file, text)) return;
    if (wasOpen !== (text !== undefined) && !this.finder.listings.lists(id)) this.listingsChanged();
    this.readAgain(id);
  }

  countBeside(file: string): number {
    return this.count - (this.countByFile.get(identityOf(file)) ?? 0);
  }

  fileChanged(file: string): boolean {
    if (COMPILER_OUTPUT.test(file)) return false;
    const id = identityOf(file);
    const { listings, projects } = this.finder;
    // Some systems report a folder whenever anything in it changes.
    if (listings.isStillFolder(id)) return this.refresh();
    const isSource = (each: string): boolean => !isBinderFile(each) && (isAdaFile(each) || projects.mayHold(each));
    const matters = (each: string): boolean => isSource(each) || isProjectFile(each) || this.sources.hasRead(each);
    const [wasListed, heldSources] = [listings.lists(id), listings.listedUnder(id).some(matters)];
    const wouldBeRead = listings.wouldRead(id);
    const kind = listings.update(id);
    const holdsSources = (): boolean =>
      wouldBeRead && listings.treeOf(id).some((folder) => listings.filesIn(folder).some(matters));
    if (isProjectFile(id) || heldSources || (kind === "folder" && holdsSources()) || projects.dependsOn(id)) {
      this.startAfresh();
      return true;
    }
    if (!matters(id) && path.basename(id) !== CONFIGURATION_FILE) return false;
    const hasComeOrGone = wasListed !== (kind === "file");
    if (hasComeOrGone) this.listingsChanged();
    return this.readAgain(id) || hasComeOrGone;
  }

  refresh(): boolean {
    const changed = new Set([...this.sources.unreportedChanges(), ...this.finder.listings.unreportedChanges()]);
    return [...changed].filter((file) => this.fileChanged(file)).length > 0;
  }

  /** Says whether the text may have changed: opening, saving or touching a file leaves it as it was. */
  private readAgain(id: string): boolean {
    const parsed = this.library.files.get(id)?.syntax.source.text;
    this.sources.forgetSavedText(id);
    if (parsed !== undefined && parsed === this.sources.textOf(id)) return false;
    this.textChanged(id);
    return true;
  }

  private textChanged(id: string): void {
    this.countByFile.set(id, (this.countByFile.get(id) ?? 0) + 1);
    this.count++;
    this.anyText.change();
    this.mentions.textChanged(id);
    const before = this.sources.forget(id);
    this.library.drop(id);
    const units = this.sources.unitsIn(id);
    // A file with no unit may hold configuration pragmas.
    if (units.length === 0) for (const each of this.library.files.values()) each.analyzed = undefined;
    if (before.withs && before.withs.join() !== this.sources.withsIn(id).join()) this.mentions.listChanged();
    if (JSON.stringify(before.units ?? []) === JSON.stringify(units)) return;
    this.finder.unitsChanged();
    this.layoutChanged();
    this.library.invalidateSeekers([...(before.units ?? []), ...units].map(({ key }) => key));
  }

  private listingsChanged(): void {
    this.finder.listingsChanged();
    this.layoutChanged();
  }

  private layoutChanged(): void {
    this.layout.change();
    this.variants.reset();
    this.mentions.listChanged();
  }

  startAfresh(): void {
    this.count++;
    this.library.files.clear();
    this.sources.forgetAll();
    this.finder.reset();
    this.mentions.reset();
    this.layoutChanged();
  }
}
