import type { Capabilities } from '../capabilities.ts';
import type { TerminalInput } from '../input/terminal-input.ts';
import type { Output } from '../streams/output.ts';
import { changeModes, type Modes, SHELL_MODES, type Tracking } from './sequences.ts';

type Hold = 'input' | 'paste' | 'focusReports';
type Wishes = Pick<Modes, 'title' | 'pointerShape'>;

/** Keeps raw mode and the terminal's modes equal to what the app asks for, and to the shell's when away. */
export class ModeKeeper {
  private readonly can: Capabilities;
  private readonly output: Output;
  private readonly input: TerminalInput;
  private readonly holds: Record<Hold, number> = { input: 0, paste: 0, focusReports: 0 };
  private wishes: Wishes = { title: undefined, pointerShape: undefined };
  private tracking: Tracking = 'off';
  private applied = SHELL_MODES;
  private isActive = false;
  private keyboard: 'unasked' | 'asked' | 'on' | 'off';

  constructor(can: Capabilities, output: Output, input: TerminalInput) {
    this.can = can;
    this.output = output;
    this.input = input;
    this.keyboard = ({ auto: 'unasked', enabled: 'on', disabled: 'off' } as const)[can.keyboardMode];
  }

  /** Whether the terminal is sending mouse reports. */
  get isTracking(): boolean {
    return this.applied.tracking !== 'off';
  }

  setActive(isActive: boolean): void {
    this.isActive = isActive;
    this.apply();
  }

  hold(name: Hold): () => void {
    let isHeld = true;
    this.holds[name] += 1;
    this.apply();
    return () => {
      if (!isHeld) return;
      isHeld = false;
      // React runs an effect's cleanup just before the effect that replaces it.
      queueMicrotask(() => {
        this.holds[name] -= 1;
        this.apply();
      });
    };
  }

  setTracking(level: Tracking): void {
    if (level === this.tracking) return;
    // Raw mode lingers as it does after any other hold.
    if (level === 'off') this.hold('input')();
    this.tracking = level;
    this.apply();
  }

  wish(changes: Partial<Wishes>): void {
    this.wishes = { ...this.wishes, ...changes };
    this.apply();
  }

  /** The terminal answered the query for the kitty keyboard protocol. */
  confirmKeyboard(): void {
    if (this.keyboard !== 'asked') return;
    this.keyboard = 'on';
    this.apply();
  }

  /** Other code has turned reports or raw mode off, and the app still needs them. */
  reassert(): void {
    const { applied } = this;
    this.input.retakeRawMode();
    const bytes = changeModes({ ...applied, tracking: 'off', focusReports: false, paste: false }, applied);
    if (bytes) this.output.write(bytes);
  }

  private apply(): void {
    const { holds, input } = this;
    const isReading = this.isActive && (holds.input + holds.focusReports > 0 || this.tracking !== 'off');
    // Raw mode comes first and goes last, or the terminal's reports would be echoed.
    if (isReading) input.attach();
    const next = this.isActive ? this.wanted() : SHELL_MODES;
    const bytes = changeModes(this.applied, next);
    this.applied = next;
    if (bytes) this.output.write(bytes);
    input.setTracking(isReading && this.tracking !== 'off');
    if (!isReading) {
      if (this.keyboard === 'asked') this.keyboard = 'unasked';
      input.detach();
    } else if (this.keyboard === 'unasked') {
      this.keyboard = 'asked';
      input.askKeyboard();
    }
    if (isReading && (next.focusReports || next.keyboard)) input.expectReports();
  }

  private wanted(): Modes {
    const { can, holds, tracking } = this;
    const paste = can.hasPaste && holds.paste > 0;
    if (!can.hasModes) return { ...SHELL_MODES, paste };
    return {
      ...this.wishes,
      alternateScreen: can.mode === 'fullscreen',
      tracking,
      focusReports: holds.focusReports > 0 || tracking !== 'off',
      paste,
      keyboard: this.keyboard === 'on' ? can.keyboardFlags : 0,
    };
  }
}
