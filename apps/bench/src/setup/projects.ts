import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeBinary } from './install-node.ts';

const BENCH = fileURLToPath(new URL('../..', import.meta.url));
export const REPOSITORY = join(BENCH, '../..');
export const SOURCES = join(BENCH, 'src');
/** Everything that the benchmark installs or writes. Git ignores it. */
export const CACHE = join(BENCH, '.cache');

export const LIBRARIES = ['inkpaw', 'ink', 'opentui', 'floor'] as const;
export type Library = (typeof LIBRARIES)[number];

/** A folder of the cache with its own `node_modules`. */
export interface Project {
  dependencies: Record<string, string>;
  overrides?: Record<string, string>;
  /** The files of programs/ that are compiled into it. */
  programs: string[];
}

export const NODE = { version: '24.16.0', folder: join(CACHE, 'node') };
const BUN_PACKAGE = `@oven/bun-linux-${process.arch === 'arm64' ? 'aarch64' : process.arch}`;
export const BUN = join(CACHE, 'opentui/node_modules', BUN_PACKAGE, 'bin/bun');
const react = '19.3.1';

export const PROJECTS: Record<Library, Project> = {
  inkpaw: {
    dependencies: { inkpaw: 'file:inkpaw.tgz', react },
    programs: ['inkpaw.tsx', 'clicks.tsx', 'growth.tsx', 'transcript.tsx'],
  },
  ink: { dependencies: { ink: '8.0.0', '@ink-tools/ink-mouse': '2.1.0', react }, programs: ['ink.tsx'] },
  opentui: {
    dependencies: { '@opentui/react': '0.5.8', '@opentui/core': '0.9.18', bun: '1.5.0', react },
    // @opentui/react asks for an older core, which is much slower.
    overrides: { '@opentui/core': '$@opentui/core' },
    programs: ['opentui.tsx'],
  },
  floor: { dependencies: { 'react-reconciler': '0.34.0', react }, programs: ['floor.ts'] },
};

/** A compiled program, and the runtime that runs it. */
export interface Command {
  runtime: string;
  args: string[];
  cwd: string;
  /** Whether it runs without `NODE_ENV`, as most CLIs do. */
  isDevelopment?: boolean;
}

/** How to run one of a library's programs: OpenTUI on Bun, all others on the same Node. */
export function command(library: Library, program: string, ...args: string[]): Command {
  const cwd = join(CACHE, library);
  const runtime = library === 'opentui' ? BUN : nodeBinary(NODE.folder);
  return { runtime, args: [`${program}.js`, ...args], cwd };
}

/** All that a measured program inherits, so that neither CI nor the user's terminal changes a result. */
export const ENVIRONMENT = {
  NODE_ENV: 'production',
  TERM: 'xterm-256color',
  COLORTERM: 'truecolor',
  LANG: 'C.UTF-8',
  PATH: process.env.PATH ?? '',
  HOME: CACHE,
};
