import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { shared } from '../shared.ts';
import type { StreamName } from '../types.ts';

/** One call of a console method. */
export interface ConsoleEntry {
  level: 'debug' | 'info' | 'warn' | 'error';
  stream: StreamName;
  /** Formatted as Node would, and ending in a newline. */
  text: string;
}

interface Capture {
  readonly stdout: NodeJS.WritableStream;
  readonly sink: (entry: ConsoleEntry) => void;
}

interface Patch {
  readonly captures: Capture[];
  undo: (() => void) | undefined;
}

const LEVELS = {
  assert: 'error',
  count: 'info',
  countReset: 'info',
  debug: 'debug',
  dir: 'info',
  dirxml: 'info',
  error: 'error',
  group: 'info',
  groupCollapsed: 'info',
  groupEnd: 'info',
  info: 'info',
  log: 'info',
  table: 'info',
  time: 'info',
  timeEnd: 'info',
  timeLog: 'info',
  trace: 'debug',
  warn: 'warn',
} as const;

type MethodName = keyof typeof LEVELS;
type Methods = Record<MethodName, (...values: unknown[]) => void>;

/**
 * Sends console output to `sink` until the returned function is called. Among several captures, the one on
 * `process.stdout` gets it, or else the newest.
 */
export function captureConsole(stdout: NodeJS.WritableStream, sink: Capture['sink']): () => void {
  const patch = shared<Patch>('console', () => ({ captures: [], undo: undefined }));
  const capture = { stdout, sink };
  patch.captures.push(capture);
  patch.undo ??= patchConsole(patch.captures);
  return () => {
    if (!patch.captures.includes(capture)) return;
    patch.captures.splice(patch.captures.indexOf(capture), 1);
    if (patch.captures.length > 0) return;
    patch.undo?.();
    patch.undo = undefined;
  };
}

function patchConsole(captures: readonly Capture[]): () => void {
  const methods = console as unknown as Methods;
  const format = createFormatter();
  const undos = (Object.keys(LEVELS) as MethodName[]).map((name) => {
    const original = methods[name];
    const patched = (...values: unknown[]): void => {
      const capture = captures.findLast(({ stdout }) => stdout === process.stdout) ?? captures.at(-1);
      // Loggers keep references to console methods, and call them after the patch has gone.
      if (!capture) original.apply(console, values);
      else for (const output of format(name, values)) capture.sink({ level: LEVELS[name], ...output });
    };
    methods[name] = patched;
    return () => {
      if (methods[name] === patched) methods[name] = original;
    };
  });
  return () => {
    for (const undo of undos) undo();
  };
}

type Formatted = Omit<ConsoleEntry, 'level'>;

/** Runs a method on a private console, which keeps the groups, counters and timers. */
function createFormatter(): (name: MethodName, values: unknown[]) => Formatted[] {
  const written: Formatted[] = [];
  const collect = (stream: StreamName): Writable =>
    new Writable({
      decodeStrings: false,
      write(text: string, _encoding, done) {
        written.push({ stream, text: String(text) });
        done();
      },
    });
  let formatter: Methods | undefined;
  return (name, values) => {
    formatter ??= new Console(collect('stdout'), collect('stderr')) as unknown as Methods;
    formatter[name](...values);
    return written.splice(0);
  };
}
