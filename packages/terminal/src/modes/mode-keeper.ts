import type { Capabilities } from '../capabilities.ts';
import { KEYBOARD_FLAGS } from '../input/questions.ts';
import type { TerminalInput } from '../input/terminal-input.ts';
import type { Output } from '../streams/output.ts';
import { changeModes, isReporting, type Modes, SHELL_MODES, type Tracking } from './sequences.ts';

/** What several parts of an app can want at once. Each is on while anything wants it. */
type Counted = 'input' | 'paste' | 'focusReports';

/** Modes that are simply set. Unlike the counted ones, the reports among them do not start the reading. */
type Settings = Pick<Modes, 'title' | 'pointerShape' | 'progress' | 'themeReports' | 'focusReports'>;

type Keyboard = 'unasked' | 'asked' | 'kitty' | 'modifyOtherKeys' | 'legacy';

const FIRST_KEYBOARD = { auto: 'unasked', enabled: 'kitty', disabled: 'legacy' } as const;

/**
 * Keeps raw mode and the terminal's modes equal to what the app asks for, and to the shell's when away. A mode
 * that makes the terminal send something is on only while input is read.
 */
export class ModeKeeper {
  readonly #can: Capabilities;
  readonly #output: Output;
  readonly #input: TerminalInput;
  readonly #onStartReading: () => void;
  readonly #counts: Record<Counted, number> = { input: 0, paste: 0, focusReports: 0 };
  #settings: Partial<Settings> = {};
  #tracking: Tracking = 'off';
  #isTrackingPaused = false;
  #applied = SHELL_MODES;
  #isActive = false;
  #isReading = false;
  #keyboard: Keyboard;

  constructor(can: Capabilities, output: Output, input: TerminalInput, onStartReading: () => void) {
    this.#can = can;
    this.#output = output;
    this.#input = input;
    this.#onStartReading = onStartReading;
    this.#keyboard = FIRST_KEYBOARD[can.keyboardMode];
  }

  /** Whether the terminal is sending mouse reports. */
  get isTracking(): boolean {
    return this.#applied.tracking !== 'off';
  }

  get isTrackingPaused(): boolean {
    return this.#isTrackingPaused;
  }

  /** If raw mode cannot be entered this throws, and may be called again. */
  setActive(isActive: boolean): void {
    this.#isActive = isActive;
    this.#isTrackingPaused = false;
    this.#apply();
  }

  /** Turns something on until the result is called. */
  hold(name: Counted): () => void {
    let isHeld = true;
    this.#counts[name] += 1;
    try {
      this.#apply();
    } catch (error) {
      this.#counts[name] -= 1;
      throw error;
    }
    return () => {
      if (!isHeld) return;
      isHeld = false;
      // React runs an effect's cleanup just before the effect that replaces it.
      queueMicrotask(() => {
        this.#counts[name] -= 1;
        this.#apply();
      });
    };
  }

  setTracking(level: Tracking): void {
    if (level === this.#tracking) return;
    // Raw mode lingers as it does after any other hold.
    if (level === 'off') this.hold('input')();
    this.#tracking = level;
    this.#apply();
  }

  /** Turns mouse reports off for a while, and goes on reading. */
  pauseTracking(isPaused: boolean): void {
    this.#isTrackingPaused = isPaused;
    this.#apply();
  }

  set(changes: Partial<Settings>): void {
    this.#settings = { ...this.#settings, ...changes };
    this.#apply();
  }

  /** Sends the progress again, if there is any, for a terminal that lets it time out. */
  repeatProgress(): void {
    const bytes = changeModes({ ...this.#applied, progress: undefined }, this.#applied);
    if (bytes) this.#output.write(bytes);
  }

  /** Other code has turned reports or raw mode off, and the app still needs them. */
  reassert(): void {
    const applied = this.#applied;
    this.#input.retakeRawMode();
    const bytes = changeModes({ ...applied, tracking: 'off', focusReports: false, paste: false }, applied);
    if (bytes) this.#output.write(bytes);
  }

  #apply(): void {
    const input = this.#input;
    const counts = this.#counts;
    const wasReading = this.#isReading;
    const isReading = this.#isActive && (counts.input + counts.focusReports > 0 || this.#tracking !== 'off');
    // Raw mode comes first and goes last, or the terminal's reports would be echoed.
    if (isReading) input.attach();
    this.#isReading = isReading;
    const next = this.#isActive ? this.#wanted(isReading && input.hearsTerminal) : SHELL_MODES;
    let bytes = changeModes(this.#applied, next);
    this.#applied = next;
    if (isReading && this.#keyboard === 'unasked') bytes += this.#askKeyboard();
    if (isReporting(next)) bytes += input.expectReports();
    if (bytes) this.#output.write(bytes);
    input.setTracking(isReading && this.#tracking !== 'off');
    if (!isReading) input.detach();
    else if (!wasReading) this.#onStartReading();
  }

  #askKeyboard(): string {
    const bytes = this.#input.ask(KEYBOARD_FLAGS, (flags) => {
      if (flags !== undefined) this.#keyboard = 'kitty';
      else this.#keyboard = this.#isReading ? 'modifyOtherKeys' : 'unasked';
      if (this.#isReading) this.#apply();
    });
    if (bytes) this.#keyboard = 'asked';
    return bytes;
  }

  #wanted(isListening: boolean): Modes {
    const can = this.#can;
    const alternateScreen = can.hasAlternateScreen;
    const paste = can.hasPaste && this.#counts.paste > 0;
    if (!can.hasModes) return { ...SHELL_MODES, alternateScreen, paste };
    const { themeReports = false, focusReports = false, ...looks } = this.#settings;
    const quiet = { ...SHELL_MODES, ...looks, alternateScreen, paste };
    if (!isListening) return quiet;
    return {
      ...quiet,
      tracking: this.#isTrackingPaused ? 'off' : this.#tracking,
      focusReports: focusReports || this.#counts.focusReports > 0 || this.#tracking !== 'off',
      themeReports,
      keyboard: this.#keyboard === 'kitty' ? can.keyboardFlags : 0,
      modifyOtherKeys: this.#keyboard === 'modifyOtherKeys',
    };
  }
}
