import { PassThrough, Writable } from 'node:stream';

/** An output stream that keeps each write. */
export class Recorder extends Writable {
  readonly writes: string[] = [];
  isTTY = false;
  columns = 40;
  rows = 12;

  constructor(traits: Partial<Pick<Recorder, 'isTTY' | 'columns' | 'rows'>> = {}) {
    super({ decodeStrings: false });
    Object.assign(this, traits);
  }

  override _write(chunk: string, _encoding: string, done: () => void): void {
    this.writes.push(String(chunk));
    done();
  }

  get last(): string | undefined {
    return this.writes.at(-1);
  }

  get all(): string {
    return this.writes.join('');
  }
}

/** A terminal's input, which a test writes to. */
export class Keyboard extends PassThrough {
  isTTY = true;
  isRaw = false;

  setRawMode(isRaw: boolean): this {
    this.isRaw = isRaw;
    return this;
  }

  ref(): void {}
  unref(): void {}
}
