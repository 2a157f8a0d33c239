import type { Mouse, MouseEvent, MouseEventAction, MouseOptions } from 'inkpaw/mouse';
import { onTestFinished } from 'vitest';
import { Emulator } from './emulator.ts';

type Subscriber = 'on' | 'once' | 'off';
type Subscribe = (action: MouseEventAction, listener: (event: MouseEvent) => void) => unknown;

/** What our `Mouse` and xterm-mouse's have in common: everything public. */
export type PublicMouse = Omit<Mouse, Subscriber> & Record<Subscriber, Subscribe>;
export type MouseClass = new (options?: MouseOptions) => PublicMouse;

export interface MouseRig {
  mouse: PublicMouse;
  terminal: Emulator;
  events: MouseEvent[];
  /** Sends each chunk as a read of its own, and resolves when its events have been emitted. */
  send(...chunks: (string | Uint8Array)[]): Promise<void>;
}

/** An SGR report on the first row. */
export const report = (code: number, x: number | string, final = 'M'): string =>
  `\x1b[<${code};${x};1${final}`;

/** An enabled mouse on an emulator, until the current test ends. */
export function openMouse(Class: MouseClass, options: MouseOptions = {}): MouseRig {
  const terminal = new Emulator();
  const mouse = new Class({ inputStream: terminal.stdin, outputStream: terminal.stdout, ...options });
  const events: MouseEvent[] = [];
  for (const action of ['press', 'release', 'click', 'drag', 'move', 'wheel'] as const) {
    mouse.on(action, (event) => events.push(event));
  }
  mouse.enable();
  onTestFinished(() => mouse.destroy());
  const send: MouseRig['send'] = async (...chunks) => {
    for (const chunk of chunks) {
      terminal.send(chunk);
      await new Promise(setImmediate);
    }
  };
  return { mouse, terminal, events, send };
}
