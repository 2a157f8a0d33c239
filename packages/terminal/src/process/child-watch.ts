import { intercept } from '../streams/intercept.ts';

const SYNCHRONOUS_SPAWNS = ['spawnSync', 'execSync', 'execFileSync'];

/** Whether the options of a spawn give the child anything but a pipe for its stdout or stderr. */
function sharesOutput(options: unknown): boolean {
  const stdio = (options as { stdio?: unknown } | null | undefined)?.stdio;
  if (!Array.isArray(stdio)) return stdio === 'inherit';
  return stdio.slice(1, 3).some((entry) => ['inherit', 1, 2, process.stdout, process.stderr].includes(entry));
}

/** An app that may be drawing on the terminal. */
export interface ChildListener {
  /** False while it has handed the terminal over, and so does not mind. */
  isPresent(): boolean;
  beforeFirstChild(): void;
}

/** Tells when a child process is about to get the terminal without a suspension. Spawns go through unchanged. */
export class ChildWatch {
  private readonly listener: ChildListener;
  private subscriptions: (() => void)[] | undefined;
  private isShared = false;

  constructor(listener: ChildListener) {
    this.listener = listener;
  }

  /** Whether no child has had the terminal so far. The first call starts the watch, which few apps need. */
  watch(): boolean {
    this.subscriptions ??= this.subscribe();
    return !this.isShared;
  }

  close(): void {
    const { subscriptions } = this;
    this.subscriptions = [];
    for (const unsubscribe of subscriptions ?? []) unsubscribe();
  }

  private subscribe(): (() => void)[] {
    const childProcess = process.getBuiltinModule('node:child_process');
    const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');
    const watchCalls = (owner: object, name: string): (() => void) =>
      intercept(owner, name, (values, proceed) => {
        if (!this.isShared && values.some(sharesOutput) && this.listener.isPresent()) {
          this.isShared = true;
          this.listener.beforeFirstChild();
        }
        return proceed();
      });
    const subscriptions = SYNCHRONOUS_SPAWNS.map((name) => watchCalls(childProcess, name));
    syncBuiltinESMExports();
    return [
      watchCalls(childProcess.ChildProcess.prototype, 'spawn'),
      ...subscriptions,
      syncBuiltinESMExports,
    ];
  }
}
