import type { ColorLevel } from '@inkpaw/cells';
import type { InputEvent } from '@inkpaw/input';
import { type Capabilities, detectCapabilities } from './capabilities.ts';
import { Handover } from './handover.ts';
import { screenQuestions } from './input/screen-questions.ts';
import { TerminalInput } from './input/terminal-input.ts';
import { ImageStore } from './modes/image-store.ts';
import { ModeKeeper } from './modes/mode-keeper.ts';
import { BELL, copyToClipboard, type Progress, type Tracking } from './modes/sequences.ts';
import { NativeScroll } from './native-scroll.ts';
import { guardAgainstDeadTerminal } from './process/dead-terminal.ts';
import { guardExit } from './process/exit-guard.ts';
import { guardStop, stopProcessGroup } from './process/job-control.ts';
import { ColorWatch } from './profile/color-watch.ts';
import { FeatureWatch } from './profile/feature-watch.ts';
import { openScreen } from './screen/open-screen.ts';
import type { OpenScreen, Outputs } from './screen/screen.ts';
import { listen } from './streams/listen.ts';
import { Output } from './streams/output.ts';
import { isStandardStream } from './streams/stream-traits.ts';
import { type Size, windowSize } from './streams/window-size.ts';
import { systemClock } from './system-clock.ts';
import type {
  CellSize,
  Frame,
  StreamName,
  Terminal,
  TerminalColors,
  TerminalFeatures,
  TerminalListener,
  TerminalOptions,
} from './types.ts';

/** Takes over a set of streams until `close`, and puts the terminal back however the process ends. */
export function openTerminal(options: TerminalOptions, listener: TerminalListener): Terminal {
  return new StreamTerminal(options, listener);
}

/** Joins input, modes and a screen, and tells the app what they report. */
class StreamTerminal implements Terminal {
  readonly mode: Terminal['mode'];
  readonly colorLevel: ColorLevel;
  readonly showsColors: boolean;
  readonly isRawModeSupported: boolean;
  readonly isMouseSupported: boolean;
  readonly #can: Capabilities;
  readonly #hasOwnStdin: boolean;
  readonly #window: Size;
  readonly #outputs: Outputs;
  readonly #input: TerminalInput;
  readonly #modes: ModeKeeper;
  readonly #colors: ColorWatch;
  readonly #features: FeatureWatch;
  readonly #images: ImageStore;
  readonly #screen: OpenScreen;
  readonly #nativeScroll: NativeScroll | undefined;
  readonly #handover: Handover;
  readonly #subscriptions: (() => void)[];
  /** Gone once the terminal is closed. */
  #listener: TerminalListener | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: TerminalOptions, listener: TerminalListener) {
    const can = detectCapabilities(options);
    const clock = options.clock ?? systemClock;
    const hangup = (): void => {
      this.#listener?.hangup();
      this.#input.abandon();
    };
    const stdout = new Output(options.stdout, { drained: () => this.#announceReady(), hangup });
    this.#can = can;
    this.mode = can.mode;
    this.colorLevel = can.colorLevel;
    this.showsColors = can.colorLevel > 0 && !can.isColorless;
    this.isRawModeSupported = can.hasRawMode;
    this.isMouseSupported = can.hasMouse;
    this.#hasOwnStdin = isStandardStream(options.stdin);
    this.#listener = listener;
    this.#window = windowSize(options.stdout);
    this.#outputs = { stdout, stderr: new Output(options.stderr, undefined, stdout.stamp) };
    this.#input = new TerminalInput(
      { stdin: options.stdin, output: stdout, clock, hasReports: can.hasReports },
      {
        input: (events) => this.#screen.admit(events, (admitted) => this.#takeInput(admitted)),
        report: (reply) => this.#colors.hear(reply),
        hangup,
      },
    );
    this.#modes = new ModeKeeper(can, stdout, this.#input, () => {
      this.#colors.refresh();
      this.#features.refresh();
    });
    const profile = { can, asker: this.#input, modes: this.#modes, output: stdout, clock };
    this.#colors = new ColorWatch(profile, options.colorScheme, () => this.#announceReady());
    this.#features = new FeatureWatch(profile);
    this.#images = new ImageStore(can, stdout);
    this.#screen = openScreen({
      options,
      can,
      outputs: this.#outputs,
      window: this.#window,
      clock,
      questions: screenQuestions(this.#input),
      modes: this.#modes,
      ready: () => this.#announceReady(),
    });
    if (options.nativeScroll && can.mode === 'inline')
      this.#nativeScroll = new NativeScroll(this.#modes, this.#screen);
    this.#handover = new Handover({
      screen: this.#screen,
      images: this.#images,
      modes: this.#modes,
      input: this.#input,
      hasJobControl: can.hasJobControl,
      flush: () => this.flush(),
      onReturn: () => this.#announceReady(),
    });
    this.#subscriptions = [guardExit(() => this.#die())];
    if (can.isInteractive || can.mode === 'debug')
      this.#subscriptions.push(listen(options.stdout, 'resize', () => this.#resize()));
    if (can.hasJobControl) this.#subscriptions.push(guardStop(this.#handover), guardAgainstDeadTerminal());
    // On a channel, such as SSH's, only reading notices Ctrl+C or that the client has gone.
    if (can.hasRawMode && Object.is(options.stdin, options.stdout)) this.#modes.hold('input');
    this.#modes.setActive(true);
  }

  get columns(): number {
    return this.#window.columns;
  }

  get rows(): number {
    return this.#window.rows;
  }

  get colors(): TerminalColors {
    return this.#colors.colors;
  }

  get features(): TerminalFeatures {
    return this.#features.features;
  }

  get cellSize(): CellSize | undefined {
    return this.#features.cellSize;
  }

  get isBusy(): boolean {
    return this.#screen.isBusy || this.#colors.firstAnswer !== undefined;
  }

  get originRow(): number | undefined {
    return this.#screen.originRow;
  }

  present(frame: Frame): number {
    this.#colors.stopDelaying();
    return this.#listener ? this.#screen.present(frame) : 0;
  }

  presentText(text: string): void {
    if (this.#listener) this.#screen.presentText(text);
  }

  printStatic(text: string): void {
    if (this.#listener) this.#screen.printStatic(text);
  }

  print(text: string, to: StreamName): void {
    if (this.#listener) this.#screen.print(text, to);
    else this.#outputs[to].write(text);
  }

  clear(): void {
    if (this.#listener) this.#screen.clear();
  }

  holdInput(): () => void {
    if (this.#can.hasRawMode) return this.#modes.hold('input');
    const stdin = this.#hasOwnStdin ? 'the current process.stdin' : 'the stdin provided to Ink';
    throw new Error(
      `Raw mode is not supported on ${stdin}, because it is not a terminal.\n` +
        'Check isRawModeSupported from useStdin() before listening for input.',
    );
  }

  holdPaste(): () => void {
    return this.#modes.hold('paste');
  }

  holdFocusReports(): () => void {
    return this.#can.hasReports ? this.#modes.hold('focusReports') : () => {};
  }

  setTracking(level: Tracking): void {
    // In debug mode a real terminal is never asked for reports, so waiting for them would only block exit.
    if (!this.#can.hasMouse || !this.#listener || (this.mode === 'debug' && this.#hasOwnStdin)) return;
    this.#modes.setTracking(level);
    this.#screen.trackingChanged();
  }

  dropPendingEscape(): void {
    this.#input.dropPendingEscape();
  }

  releaseWheel(): void {
    this.#nativeScroll?.releaseWheel();
  }

  watchColors(onChange: () => void): () => void {
    return this.#colors.watch(onChange);
  }

  watchFeatures(onChange: () => void): () => void {
    return this.#features.watch(onChange);
  }

  notify(message: string, title?: string): void {
    if (this.#listener) this.#features.notify(message, title);
  }

  setProgress(progress: Progress | undefined): void {
    if (this.#listener) this.#features.setProgress(progress);
  }

  sendImage(id: number, commands: string): void {
    this.#images.send(id, commands);
  }

  freeImage(id: number): void {
    this.#images.free(id);
  }

  keepImage(id: number): void {
    this.#images.keep(id);
  }

  setTitle(title: string | undefined): void {
    this.#modes.set({ title });
  }

  setPointerShape(shape: string | undefined): void {
    this.#features.setPointerShape(shape);
  }

  copy(text: string): void {
    if (this.#can.hasModes && this.#listener) this.#outputs.stdout.write(copyToClipboard(text));
  }

  suspend(): Promise<void> {
    return this.#handover.suspend();
  }

  resume(): void {
    this.#handover.resume();
  }

  stop(): void {
    if (this.#can.hasJobControl && this.#listener) stopProcessGroup();
  }

  async flush(): Promise<void> {
    if (this.#colors.firstAnswer) await this.#colors.firstAnswer;
    await this.#screen.drawn();
    await Promise.all([this.#outputs.stdout.flush(), this.#outputs.stderr.flush()]);
  }

  close(): Promise<void> {
    if (this.#listener) {
      const { stdout, stderr } = this.#outputs;
      this.#listener = undefined;
      this.#input.stopAsking();
      this.#colors.stopDelaying();
      this.#features.close();
      this.#handover.close();
      for (const unsubscribe of this.#subscriptions) unsubscribe();
      // Raw mode that cannot be left is no reason to hide how the app ended.
      this.#closing = Promise.allSettled([this.#input.drained()]).then(async () => {
        await Promise.all([stdout.release(), stderr.release()]);
      });
    }
    return this.#closing ?? Promise.resolve();
  }

  #die(): void {
    this.#input.stopAsking();
    try {
      this.#listener?.dying();
    } finally {
      void this.close();
    }
  }

  #resize(): void {
    this.#screen.resized();
    this.#listener?.resize();
  }

  #takeInput(events: InputEvent[]): void {
    if (this.#handover.isAway) return;
    const wanted = events.filter((event) => this.#notice(event));
    if (wanted.length > 0) this.#listener?.input(wanted);
  }

  /** Acts on an event that concerns the terminal itself, and says whether the app should get it. */
  #notice(event: InputEvent): boolean {
    if (event.kind === 'focus' && event.focused) this.#colors.refresh();
    if (event.kind === 'refused') {
      // In full screen the message waits until the end, and only the bell is noticed now.
      if (this.#can.hasModes) this.#outputs.stdout.write(BELL);
      this.print(`${event.message}\n`, 'stderr');
    }
    return this.#nativeScroll?.admits(event) ?? true;
  }

  #announceReady(): void {
    if (!this.isBusy) this.#listener?.ready();
    if (this.#listener) this.#screen.catchUp();
  }
}
