import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decode, detectEncoding } from '../text/encoding.ts';
import { readBytes } from './read-bytes.ts';

/** One ignore file, and the way from its folder down to the folder in hand. */
interface Layer {
  readonly patterns: Ignore;
  readonly prefix: string;
}

const LARGEST_IGNORE_FILE = 2 ** 20;

const noPatterns = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

const inside = (folder: Buffer, name: string): Buffer => Buffer.concat([folder, Buffer.from(`/${name}`)]);

function readLayer(path: Buffer): Layer[] {
  try {
    const bytes = readBytes(path, 0, LARGEST_IGNORE_FILE);
    const { encoding = 'utf-8', bomLength } = detectEncoding(bytes);
    const lines = decode(bytes.subarray(bomLength), encoding).text.split(/\r\n?|\n/);
    return [{ patterns: noPatterns().add(lines), prefix: '' }];
  } catch {
    // As for git, an ignore file that is missing or unreadable ignores nothing.
    return [];
  }
}

/** What git ignores in one folder: its own `.gitignore` first, and then those above it. */
export class IgnoreRules {
  readonly #layers: readonly Layer[];

  private constructor(folder: Buffer, inherited: readonly Layer[]) {
    const isRepository = existsSync(inside(folder, '.git'));
    const outer = isRepository ? readLayer(inside(folder, '.git/info/exclude')) : inherited;
    this.#layers = [...readLayer(inside(folder, '.gitignore')), ...outer];
  }

  /** The rules of a folder, with those of the repository that it lies in. */
  static at(folder: string): IgnoreRules {
    let top = folder;
    while (!existsSync(join(top, '.git')) && dirname(top) !== top) top = dirname(top);
    if (top === folder || !existsSync(join(top, '.git'))) return new IgnoreRules(Buffer.from(folder), []);
    return IgnoreRules.at(dirname(folder)).enter(basename(folder), Buffer.from(folder));
  }

  ignores(name: string, isFolder: boolean): boolean {
    if (name === '.git') return true;
    for (const { patterns, prefix } of this.#layers) {
      const { ignored, unignored } = patterns.test(prefix + name + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The rules of a subfolder, which itself counts as wanted. */
  enter(name: string, folder: Buffer): IgnoreRules {
    const inherited = this.#layers.map(({ patterns, prefix: outer }) => {
      const prefix = `${outer}${name}/`;
      if (!patterns.ignores(prefix)) return { patterns, prefix };
      // The library would ignore all that is inside, though a deeper file or the user asked for this folder.
      const exception = `!/${prefix.replace(/[\\*?[\]]/g, '\\$&')}`;
      return { patterns: noPatterns().add(patterns).add([exception]), prefix };
    });
    return new IgnoreRules(folder, inherited);
  }
}
