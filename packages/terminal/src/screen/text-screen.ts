import type { Capabilities } from '../capabilities.ts';
import type { StreamName } from '../types.ts';
import type { Outputs, Screen } from './screen.ts';

/** Frames as plain strings, write for write as Ink's: all of them in debug mode, and the last when piped. */
export class TextScreen implements Screen {
  readonly isBusy = false;
  readonly originRow: number | undefined;
  private readonly can: Capabilities;
  private readonly outputs: Outputs;
  private readonly isDebug: boolean;
  /** In debug mode all static output so far, and when piped what is not yet written. */
  private staticText = '';
  private frame = '';

  constructor(can: Capabilities, outputs: Outputs) {
    this.can = can;
    this.outputs = outputs;
    this.isDebug = can.mode === 'debug';
    this.originRow = this.isDebug ? 0 : undefined;
  }

  present(): number {
    throw new Error(`A terminal in ${this.can.mode} mode takes frames as text, through presentText.`);
  }

  presentText(text: string): void {
    this.frame = text;
    if (this.isDebug) this.outputs.stdout.write(this.staticText + text);
    else if (this.staticText) {
      this.outputs.stdout.write(this.staticText);
      this.staticText = '';
    }
  }

  printStatic(text: string): void {
    this.staticText += text;
  }

  print(text: string, to: StreamName): void {
    const { stdout, stderr } = this.outputs;
    if (!this.isDebug) this.outputs[to].write(text);
    else if (to === 'stdout') stdout.write(text + this.staticText + this.frame);
    else {
      stderr.write(text);
      stdout.write(this.staticText + this.frame);
    }
  }

  // Text that has been written stays where it is.
  clear(): void {}
  leave(): void {}
  comeBack(): void {}

  close(restoreModes: () => void): void {
    restoreModes();
    if (!this.isDebug) this.outputs.stdout.write(`${this.staticText}${this.frame}\n`);
    else if (!this.can.isInteractive) this.outputs.stdout.write('\n');
    // Ink ends with an empty write, which ink-testing-library records as a frame.
    this.outputs.stdout.write('');
  }
}
