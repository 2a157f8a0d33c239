import type { ColorLevel } from '@inkpaw/cells';
import type { InputEvent, ReplyInput } from '@inkpaw/input';
import { type Capabilities, detectCapabilities } from './capabilities.ts';
import { TerminalInput } from './input/terminal-input.ts';
import { ModeKeeper } from './modes/mode-keeper.ts';
import { BELL, copyToClipboard, type Tracking } from './modes/sequences.ts';
import { watchOtherWriters } from './other-writers.ts';
import { guardAgainstDeadTerminal } from './process/dead-terminal.ts';
import { guardExit } from './process/exit-guard.ts';
import { guardStop, stopProcessGroup } from './process/job-control.ts';
import { LiveScreen } from './screen/live-screen.ts';
import type { Outputs, Screen } from './screen/screen.ts';
import { TextScreen } from './screen/text-screen.ts';
import { watchStrayCalls } from './stray-calls.ts';
import { listen } from './streams/listen.ts';
import { Output } from './streams/output.ts';
import { isStandardStream } from './streams/stream-traits.ts';
import { type Size, windowSize } from './streams/window-size.ts';
import { systemClock } from './system-clock.ts';
import type { Frame, StreamName, Terminal, TerminalListener, TerminalOptions } from './types.ts';

/** Takes over a set of streams until `close`, and puts the terminal back however the process ends. */
export function openTerminal(options: TerminalOptions, listener: TerminalListener): Terminal {
  return new StreamTerminal(options, listener);
}

/** Joins input, modes and a screen, and takes them through opening, handing over and closing in order. */
class StreamTerminal implements Terminal {
  readonly mode: Terminal['mode'];
  readonly colorLevel: ColorLevel;
  readonly showsColors: boolean;
  readonly isRawModeSupported: boolean;
  readonly isMouseSupported: boolean;
  private readonly can: Capabilities;
  private readonly hasOwnStdin: boolean;
  private readonly window: Size;
  private readonly outputs: Outputs;
  private readonly input: TerminalInput;
  private readonly modes: ModeKeeper;
  private readonly live: LiveScreen | undefined;
  private readonly screen: Screen;
  private readonly subscriptions: (() => void)[];
  /** Gone once the terminal is closed. */
  private listener: TerminalListener | undefined;
  private closing: Promise<void> | undefined;
  private isSuspended = false;
  /** How many of a suspension and a stop are in force. */
  private absences = 0;

  constructor(options: TerminalOptions, listener: TerminalListener) {
    const can = detectCapabilities(options);
    const clock = options.clock ?? systemClock;
    const hangup = (): void => this.listener?.hangup();
    const stdout = new Output(options.stdout, { drained: () => this.announceReady(), hangup });
    this.can = can;
    this.mode = can.mode;
    this.colorLevel = can.colorLevel;
    this.showsColors = can.colorLevel > 0 && !can.isColorless;
    this.isRawModeSupported = can.hasRawMode;
    this.isMouseSupported = can.hasMouse;
    this.hasOwnStdin = isStandardStream(options.stdin);
    this.listener = listener;
    this.window = windowSize(options.stdout);
    this.outputs = { stdout, stderr: new Output(options.stderr) };
    this.input = new TerminalInput(options.stdin, stdout, clock, {
      input: (events) => this.takeInput(events),
      reply: (reply) => this.takeReply(reply),
      hangup,
    });
    this.modes = new ModeKeeper(can, stdout, this.input);
    const others = watchOtherWriters(can, options.stdin, () => this.live);
    if (can.mode === 'inline' || can.mode === 'fullscreen') {
      const askCursor = (): string => (this.modes.isTracking ? this.input.askCursor() : '');
      const { outputs, window } = this;
      const { scrollbackDelay } = options;
      this.live = new LiveScreen({ can, outputs, window, clock, scrollbackDelay, others, askCursor });
    }
    this.screen = this.live ?? new TextScreen(can, this.outputs);
    this.subscriptions = [guardExit(() => this.die()), others.close];
    if (can.isInteractive || can.mode === 'debug')
      this.subscriptions.push(listen(options.stdout, 'resize', () => this.resize()));
    if (can.hasModes && this.live)
      this.subscriptions.push(...watchStrayCalls(options, this.live, this.modes));
    if (can.hasJobControl) {
      this.subscriptions.push(guardStop({ leave: () => this.leaveNow(), comeBack: () => this.comeBack() }));
      this.subscriptions.push(guardAgainstDeadTerminal());
      // A child may have inherited stdout, and its end is the only sign of that.
      if (can.mode === 'inline')
        this.subscriptions.push(listen(process, 'SIGCHLD', () => this.live?.doubt()));
    }
    this.modes.setActive(true);
  }

  get columns(): number {
    return this.window.columns;
  }

  get rows(): number {
    return this.window.rows;
  }

  get isBusy(): boolean {
    return this.screen.isBusy;
  }

  get originRow(): number | undefined {
    return this.screen.originRow;
  }

  present(frame: Frame): number {
    return this.listener ? this.screen.present(frame) : 0;
  }

  presentText(text: string): void {
    if (this.listener) this.screen.presentText(text);
  }

  printStatic(text: string): void {
    if (this.listener) this.screen.printStatic(text);
  }

  print(text: string, to: StreamName): void {
    if (this.listener) this.screen.print(text, to);
    else this.outputs[to].write(text);
  }

  clear(): void {
    if (this.listener) this.screen.clear();
  }

  holdInput(): () => void {
    if (this.can.hasRawMode) return this.modes.hold('input');
    const stdin = this.hasOwnStdin ? 'the current process.stdin' : 'the stdin provided to Ink';
    throw new Error(
      `Raw mode is not supported on ${stdin}, because it is not a terminal.\n` +
        'Check isRawModeSupported from useStdin() before listening for input.',
    );
  }

  holdPaste(): () => void {
    return this.modes.hold('paste');
  }

  holdFocusReports(): () => void {
    return this.can.hasReports ? this.modes.hold('focusReports') : () => {};
  }

  setTracking(level: Tracking): void {
    // In debug mode a real terminal is never asked for reports, so waiting for them would only block exit.
    if (!this.can.hasMouse || !this.listener || (this.mode === 'debug' && this.hasOwnStdin)) return;
    this.modes.setTracking(level);
    if (level === 'off') this.live?.dropOrigin();
    else this.live?.findOrigin();
  }

  setTitle(title: string | undefined): void {
    this.modes.wish({ title });
  }

  setPointerShape(pointerShape: string | undefined): void {
    this.modes.wish({ pointerShape });
  }

  copy(text: string): void {
    if (this.can.hasModes && this.listener) this.outputs.stdout.write(copyToClipboard(text));
  }

  async suspend(): Promise<void> {
    if (this.isSuspended) throw new Error('The terminal is already suspended. Resume it first.');
    this.isSuspended = true;
    this.leave();
    await Promise.all([this.input.drained(), this.flush()]);
    // Node stops reading its stdin a tick later, and until then would take the child's keys.
    await new Promise((resolve) => process.nextTick(resolve));
  }

  resume(): void {
    if (!this.isSuspended) return;
    this.isSuspended = false;
    this.comeBack();
  }

  stop(): void {
    if (this.can.hasJobControl && this.listener) stopProcessGroup();
  }

  async flush(): Promise<void> {
    await Promise.all([this.outputs.stdout.flush(), this.outputs.stderr.flush()]);
  }

  close(): Promise<void> {
    if (this.listener) {
      const { stdout, stderr } = this.outputs;
      this.listener = undefined;
      this.screen.close(() => this.modes.setActive(false));
      for (const unsubscribe of this.subscriptions) unsubscribe();
      this.closing = this.input.drained().then(async () => {
        await Promise.all([stdout.release(), stderr.release()]);
      });
    }
    return this.closing ?? Promise.resolve();
  }

  private die(): void {
    try {
      this.listener?.dying();
    } finally {
      void this.close();
    }
  }

  private leave(): void {
    if (this.absences++ > 0 || !this.listener) return;
    this.screen.leave();
    this.modes.setActive(false);
  }

  private leaveNow(): void {
    this.leave();
    this.input.drainNow();
  }

  private comeBack(): void {
    if (--this.absences > 0 || !this.listener) return;
    // Only the foreground job hears of a resize, so make Node read the size again.
    if (this.can.hasJobControl) process.kill(process.pid, 'SIGWINCH');
    this.modes.setActive(true);
    this.screen.comeBack();
    this.announceReady();
  }

  private resize(): void {
    this.live?.resized();
    this.listener?.resize();
  }

  private takeInput(events: InputEvent[]): void {
    for (const event of events) {
      if (event.kind !== 'refused') continue;
      // In full screen the message waits until the end, and only the bell is noticed now.
      if (this.can.hasModes) this.outputs.stdout.write(BELL);
      this.print(`${event.message}\n`, 'stderr');
    }
    this.listener?.input(events);
  }

  private takeReply(reply: ReplyInput): void {
    if (reply.to === 'keyboard') this.modes.confirmKeyboard();
    if (reply.to === 'other') this.live?.identify(reply.sequence);
    if (reply.to !== 'cursor') return;
    this.live?.locate(reply.y);
    if (this.originRow !== undefined) this.announceReady();
  }

  private announceReady(): void {
    if (!this.isBusy) this.listener?.ready();
    if (this.listener) this.live?.catchUp();
  }
}
