import { type Dirent, type Stats, statSync } from 'node:fs';
import { readdir, readlink, realpath, stat } from 'node:fs/promises';
import { basename, sep } from 'node:path';
import { decode } from '../text/encoding.ts';
import { printable } from '../text/printable.ts';
import type { Entry, EntryKind } from './entry.ts';
import { codeOf, explain } from './explain.ts';
import { IgnoreRules } from './ignore-rules.ts';
import { Pace } from './pace.ts';

const collator = new Intl.Collator('en', { numeric: true });

export const compareNames = (a: Entry, b: Entry): number =>
  Number(b.kind === 'folder') - Number(a.kind === 'folder') || collator.compare(a.name, b.name);

function kindOf(node: Dirent<Buffer> | Stats): EntryKind {
  if (node.isDirectory()) return 'folder';
  if (node.isFile()) return 'file';
  return node.isFIFO() ? 'pipe' : node.isSocket() ? 'socket' : 'device';
}

function remembered<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

const withSlash = (path: string): string => (path.endsWith(sep) ? path : path + sep);

/** What lies under one folder. It remembers what it has read, so a reload takes a new one. */
export class Disk {
  readonly root: Entry;
  readonly path: string;
  readonly #listings = new Map<string, Promise<Entry[]>>();
  readonly #rules = new Map<string, IgnoreRules>();
  readonly #realPaths = new Map<string, Promise<string>>();
  readonly #stats = new Map<string, Stats | undefined>();

  constructor(path: string) {
    this.path = path;
    const name = basename(path) || path;
    this.root = {
      value: '',
      name,
      label: printable(name),
      kind: 'folder',
      parent: undefined,
      isIgnored: false,
    };
  }

  locate({ value }: Pick<Entry, 'value'>): Buffer {
    return Buffer.concat([Buffer.from(this.path), Buffer.from(value, 'latin1')]);
  }

  /** A folder's entries, folders first. A failure says why in plain words, and is not remembered. */
  async list(folder: Entry, showsIgnored: boolean): Promise<Entry[]> {
    try {
      const entries = await remembered(this.#listings, folder.value, () => this.#read(folder));
      return showsIgnored ? entries : entries.filter((entry) => !entry.isIgnored);
    } catch (cause) {
      this.#listings.delete(folder.value);
      throw new Error(explain(cause), { cause });
    }
  }

  /** Size and times. They are read on demand, since a listing of 50,000 shows only a screenful. */
  stat(entry: Entry): Stats | undefined {
    return remembered(this.#stats, entry.value, () => {
      try {
        return statSync(this.locate(entry));
      } catch {
        return undefined;
      }
    });
  }

  async #read(parent: Entry): Promise<Entry[]> {
    const nodes = await readdir(this.locate(parent), { withFileTypes: true, encoding: 'buffer' });
    const rules = this.#rulesOf(parent);
    const pace = new Pace();
    const entries: Entry[] = [];
    for (const node of nodes) {
      const value = `${parent.value}/${node.name.toString('latin1')}`;
      const name = decode(node.name, 'utf-8 or latin-1').text;
      const link = node.isSymbolicLink() ? await this.#follow(value, parent) : undefined;
      const kind = link?.kind ?? kindOf(node);
      const isIgnored = parent.isIgnored || rules.ignores(name, node.isDirectory());
      const label = printable(name);
      entries.push({ value, name, label, kind, parent, isIgnored, hasChildren: kind === 'folder', ...link });
      if (pace.isDue) await pace.rest();
    }
    return entries.sort(compareNames);
  }

  #rulesOf(folder: Entry): IgnoreRules {
    return remembered(this.#rules, folder.value, () =>
      folder.parent
        ? this.#rulesOf(folder.parent).enter(folder.name, this.locate(folder))
        : IgnoreRules.at(this.path),
    );
  }

  async #follow(value: string, parent: Entry): Promise<Pick<Entry, 'kind' | 'linkTarget'>> {
    const path = this.locate({ value });
    const linkTarget = printable(await readlink(path).catch(() => '?'));
    try {
      const kind = kindOf(await stat(path));
      return {
        linkTarget,
        kind: kind === 'folder' && (await this.#leadsBack(value, parent)) ? 'link loop' : kind,
      };
    } catch (error) {
      const code = codeOf(error);
      // A target that may not be looked at is there all the same, and its preview says why it is shut.
      return {
        linkTarget,
        kind: code === 'ELOOP' ? 'link loop' : code === 'EACCES' ? 'file' : 'broken link',
      };
    }
  }

  /** Whether a link's target holds any folder on the way to the link. */
  async #leadsBack(value: string, parent: Entry): Promise<boolean> {
    const realPathOf = (key: string): Promise<string> =>
      remembered(this.#realPaths, key, () => realpath(this.locate({ value: key }), 'latin1').then(withSlash));
    const target = await realPathOf(value);
    for (let folder: Entry | undefined = parent; folder; folder = folder.parent) {
      if ((await realPathOf(folder.value)).startsWith(target)) return true;
    }
    return false;
  }
}
