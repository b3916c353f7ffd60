// A copy of every object that a run can reach. Compared with the run after a move, it shows what has changed: that is
// hashed again, and logged so that the move can be taken back. The objects stay the same, so closures stay valid.
import type { RunState } from "../../kernel/state/run-state";
import { differs, kindOf, Node, NOTHING, UNREAD, Version, writeBack } from "./nodes";
import { Reader } from "./reader";
import { Role } from "./roles";

const ADDED = new Version(NOTHING, null);
const REMOVED = new Version(NOTHING, null);

/** What an entry of the log costs besides its values, with the objects that it keeps alive. */
const BYTES_PER_ENTRY = 400;

export class Mirror {
  readonly root: Node;
  /** A rough count of what the log holds. */
  bytes = 0;
  private readonly live: Node[] = [];
  private readonly nodes = new Map<object, Node>();
  private readonly unread: Node[] = [];
  private readonly loggedNodes: Node[] = [];
  private readonly loggedVersions: Version[] = [];
  private readonly reader: Reader;

  constructor(k: RunState) {
    this.reader = new Reader(k, (object, role) => this.nodeFor(object, role));
    this.root = this.nodeFor(k, Role.Hashed);
  }

  get position(): number {
    return this.loggedNodes.length;
  }

  get names(): number {
    return this.reader.names;
  }

  find(object: object): Node | undefined {
    return this.nodes.get(object);
  }

  /** For what the run reaches only through a collection that is not followed. */
  nodeOf(object: object): Node {
    const node = this.nodeFor(object, Role.Hashed);
    this.readNew();
    return node;
  }

  /** Brings the copy up to date. */
  update(): void {
    const { live } = this;
    for (let at = live.length - 1; at >= 0; at--) {
      const node = live[at];
      if (node.version === UNREAD || !differs(node)) continue;
      this.log(node, node.version);
      node.version = this.reader.read(node);
    }
    this.readNew();
  }

  /** Forgets the objects that the latest walk did not mark. */
  sweep(mark: number): void {
    const { live } = this;
    for (let at = live.length - 1; at >= 0; at--) {
      const node = live[at];
      if (node.mark === mark) continue;
      this.remove(node);
      this.log(node, REMOVED);
    }
  }

  /** Puts the run back as it was at that position of the log. The copy must be up to date. */
  undo(position: number): void {
    while (this.loggedNodes.length > position) {
      const [node, version] = [this.loggedNodes.pop()!, this.loggedVersions.pop()!];
      this.bytes -= BYTES_PER_ENTRY + 8 * version.values.length;
      if (version === ADDED) this.remove(node);
      else if (version === REMOVED) this.add(node);
      else {
        writeBack(node, version);
        node.version = version;
      }
    }
  }

  private log(node: Node, version: Version): void {
    this.loggedNodes.push(node);
    this.loggedVersions.push(version);
    this.bytes += BYTES_PER_ENTRY + 8 * version.values.length;
  }

  private add(node: Node): void {
    node.place = this.live.push(node) - 1;
    this.nodes.set(node.object, node);
  }

  private remove(node: Node): void {
    const last = this.live.pop()!;
    if (last !== node) this.live[(last.place = node.place)] = last;
    this.nodes.delete(node.object);
  }

  private nodeFor(object: object, role: Role): Node {
    let node = this.nodes.get(object);
    if (node !== undefined) return node;
    node = new Node(object, kindOf(object), role);
    this.add(node);
    this.log(node, ADDED);
    this.unread.push(node);
    return node;
  }

  private readNew(): void {
    for (let node = this.unread.pop(); node !== undefined; node = this.unread.pop())
      node.version = this.reader.read(node);
  }
}
