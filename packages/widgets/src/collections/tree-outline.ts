/** One node of a `Tree`. */
export interface TreeItem {
  /** Identifies it in the whole tree. */
  readonly value: string;
  /** The value by default. */
  readonly label?: string;
  readonly disabled?: boolean;
  readonly children?: readonly (this | string)[];
  /** Makes it a branch whose children come from `loadChildren`. */
  readonly hasChildren?: boolean;
}

export type TreeNode = TreeItem | string;

/** What has become of a branch's lazy children. */
export type Load =
  | { readonly status: 'loading' }
  | { readonly status: 'failed'; readonly message: string }
  | { readonly status: 'loaded'; readonly children: readonly TreeNode[] };

/** An open branch, as its children know it. */
export interface Branch {
  readonly item: TreeItem;
  readonly index: number;
  readonly depth: number;
  readonly parent: Branch | undefined;
}

/** A line of the tree: an item, or a note on why an open branch shows none. */
export type OutlineRow = { readonly depth: number; readonly parent: Branch | undefined } & (
  | { readonly kind: 'item'; readonly item: TreeItem }
  | { readonly kind: 'loading' | 'failed' | 'empty'; readonly message: string }
);

/** Siblings on consecutive rows from `index` on, or one note. */
interface Run {
  readonly index: number;
  readonly parent: Branch | undefined;
  readonly nodes: readonly TreeNode[];
  readonly from: number;
  readonly to: number;
  readonly load?: Load;
}

const valueIn = (node: TreeNode | undefined): string | undefined =>
  typeof node === 'string' ? node : node?.value;

export const isBranch = (item: TreeItem): boolean => item.children !== undefined || item.hasChildren === true;

function isInside(branch: Branch | undefined, value: string): boolean {
  for (let outer = branch; outer; outer = outer.parent) if (outer.item.value === value) return true;
  return false;
}

/** The rows of a tree as it is opened. It holds runs of siblings, so it allocates nothing for each row. */
export class Outline {
  count = 0;
  /** The open branches whose children nobody has asked for yet. */
  readonly unloaded: TreeItem[] = [];
  readonly #runs: Run[] = [];
  readonly #expanded: ReadonlySet<string>;
  readonly #loads: ReadonlyMap<string, Load>;

  constructor(items: readonly TreeNode[], expanded: ReadonlySet<string>, loads: ReadonlyMap<string, Load>) {
    this.#expanded = expanded;
    this.#loads = loads;
    this.#addSiblings(items, undefined);
  }

  rowAt(index: number): OutlineRow | undefined {
    const run = index >= 0 && index < this.count ? this.#runAt(index) : undefined;
    if (!run) return undefined;
    const { parent, load } = run;
    const place = { parent, depth: parent ? parent.depth + 1 : 0 };
    if (load?.status === 'loading') return { ...place, kind: 'loading', message: 'Loading…' };
    if (load?.status === 'failed') return { ...place, kind: 'failed', message: load.message };
    const node = run.nodes[run.from + index - run.index];
    if (node === undefined) return { ...place, kind: 'empty', message: 'Empty' };
    return { ...place, kind: 'item', item: typeof node === 'string' ? { value: node } : node };
  }

  /** Identifies a row: an item by its value, and a note by its branch's. */
  keyAt(index: number): string {
    const row = this.rowAt(index);
    return row?.kind === 'item' ? row.item.value : `${row?.parent?.item.value}\0note`;
  }

  /** The row of an item, or -1 while it is not shown. */
  indexOf(value: string | null): number {
    if (value === null) return -1;
    for (const { nodes, from, to, index } of this.#runs) {
      for (let at = from; at < to; at++) if (valueIn(nodes[at]) === value) return index + at - from;
    }
    return -1;
  }

  #runAt(index: number): Run | undefined {
    let [low, high] = [0, this.#runs.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#runs[middle]?.index ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return this.#runs[low];
  }

  #addSiblings(nodes: readonly TreeNode[], parent: Branch | undefined): void {
    let from = 0;
    for (let at = 0; at < nodes.length && this.#expanded.size > 0; at++) {
      const item = nodes[at];
      if (typeof item !== 'object' || !isBranch(item) || !this.#expanded.has(item.value)) continue;
      // A branch that holds itself would open for ever.
      if (isInside(parent, item.value)) continue;
      this.#addRun({ parent, nodes, from, to: at + 1 });
      from = at + 1;
      this.#addChildren({ item, parent, index: this.count - 1, depth: parent ? parent.depth + 1 : 0 });
    }
    if (from < nodes.length) this.#addRun({ parent, nodes, from, to: nodes.length });
  }

  #addChildren(branch: Branch): void {
    const { item } = branch;
    const known = item.children
      ? { status: 'loaded' as const, children: item.children }
      : this.#loads.get(item.value);
    if (!known) this.unloaded.push(item);
    const load = known ?? { status: 'loading' };
    if (load.status === 'loaded' && load.children.length > 0) this.#addSiblings(load.children, branch);
    else this.#addRun({ parent: branch, nodes: [], from: 0, to: 1, load });
  }

  #addRun(run: Omit<Run, 'index'>): void {
    this.#runs.push({ ...run, index: this.count });
    this.count += run.to - run.from;
  }
}
