import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { InputEvent } from '@inkpaw/input';
import { Rig } from '../../../../tests/support/terminal-rig.ts';

const has = (flag: string): boolean => process.argv.includes(flag);

class App extends Rig {
  override input(events: InputEvent[]): void {
    const presses = this.pressed.length;
    super.input(events);
    if (this.pressed.length > presses) showStatus(`pressed ${this.pressed.at(-1)}`);
    for (const event of events) if (event.kind === 'key') void ACTIONS[event.text]?.();
  }

  override dying(): void {
    if (has('--throw-when-dying')) throw new Error('cleanup failed');
    super.dying();
  }
}

const { stdin, stdout, stderr } = process;
const kittyKeyboard = { mode: 'enabled' } as const;
const app = new App({ stdin, stdout, stderr, alternateScreen: has('--fullscreen'), kittyKeyboard });
const { terminal } = app;
const showStatus = (status: string): number => app.show([`pid ${process.pid}`, 'button', status]);

async function runChild(): Promise<void> {
  const child = spawn('sh', ['-c', 'echo child asks; read line; echo "child got $line"'], {
    stdio: 'inherit',
  });
  await once(child, 'exit');
}

const ACTIONS: Record<string, () => unknown> = {
  q: () => terminal.close(),
  x: () => process.exit(3),
  b: () => {
    void terminal.close();
    process.exit(4);
  },
  t: () =>
    setTimeout(() => {
      throw new Error('thrown in a timer');
    }),
  r: () => Promise.reject(new Error('nobody caught this')),
  o: () => terminal.setTracking('off'),
  z: () => terminal.stop(),
  s: () => showStatus(`size ${terminal.columns}`),
  e: async () => {
    await terminal.suspend();
    await runChild();
    terminal.resume();
  },
  c: async () => {
    await terminal.close();
    await runChild();
  },
};

if (has('--handle-signals')) {
  process.on('SIGTERM', () => showStatus('handled'));
  process.on('SIGHUP', () => {});
}
if (!has('--no-input')) terminal.setTracking('motion');
terminal.holdPaste();
terminal.setTitle('app');
terminal.setPointerShape('pointer');
showStatus('ready');
