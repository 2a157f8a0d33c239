import type { InputEvent } from '../events.ts';
import { MAX_SEQUENCE_BYTES } from '../limits.ts';
import { ByteBuffer } from './byte-buffer.ts';

/**
 * What a byte did to a sequence. It is not part of a `broken` one, and must be read again.
 * Nor is it part of an `escaped` string, whose last byte, an ESC, began something new.
 */
export type Progress = 'unfinished' | 'complete' | 'broken' | 'escaped';

export const ESC = 0x1b;
const BEL = 0x07;
/** Ctrl+C, and CAN and SUB, which cancel a string on any terminal. */
const STRING_CANCELLERS = [0x03, 0x18, 0x1a];

/** What may follow each introducer. A string must start like a reply, or Alt+] would swallow what is typed next. */
const FIRST_CHARACTERS: Readonly<Record<string, RegExp>> = {
  '[': /[ -~]/,
  O: /[0-9;@-~]/,
  ']': /[0-9Ll]/,
  P: /[0-9!$+=>]/,
  _: /G/,
};

/** Whether ESC and this character may begin a sequence. */
export function isIntroducer(character: string): boolean {
  return character in FIRST_CHARACTERS;
}

/** Finds the end of a CSI or SS3 sequence, or of an OSC, DCS or APC string. */
export class SequenceReader {
  readonly #emit: (event: InputEvent) => void;
  readonly #body = new ByteBuffer();
  #introducer = '';
  #first = '';
  #previous = 0;
  #length = 0;
  #isAllDigits = true;

  constructor(emit: (event: InputEvent) => void) {
    this.#emit = emit;
  }

  get introducer(): string {
    return this.#introducer;
  }

  /** Nothing has followed the introducer, so it may yet be a key pressed with Alt. */
  get isBare(): boolean {
    return this.#length === 0;
  }

  /** The whole sequence, or nothing if it was refused. */
  get text(): string | undefined {
    return this.#length > MAX_SEQUENCE_BYTES ? undefined : `\x1b${this.#introducer}${this.#body.text()}`;
  }

  begin(introducer: string): void {
    this.#body.clear();
    this.#introducer = introducer;
    this.#previous = 0;
    this.#length = 0;
    this.#isAllDigits = true;
  }

  read(byte: number): Progress {
    if (this.isBare) {
      this.#first = String.fromCharCode(byte);
      if (!FIRST_CHARACTERS[this.#introducer]?.test(this.#first)) return 'broken';
    }
    const isString = this.#introducer !== '[' && this.#introducer !== 'O';
    const progress = isString ? this.#stringProgress(byte) : this.#sequenceProgress(byte);
    if (progress === 'unfinished' || progress === 'complete') this.#keep(byte);
    return progress;
  }

  #stringProgress(byte: number): Progress {
    if (this.#previous === ESC) return byte === 0x5c ? 'complete' : 'escaped';
    if (STRING_CANCELLERS.includes(byte)) return 'broken';
    return byte === BEL ? 'complete' : 'unfinished';
  }

  #sequenceProgress(byte: number): Progress {
    if (byte < 0x20 || byte > 0x7e) return 'broken';
    return this.#isFinal(String.fromCharCode(byte)) ? 'complete' : 'unfinished';
  }

  #isFinal(character: string): boolean {
    // VS Code puts "NaN" in mouse reports, so no other letter ends one.
    if (this.#first === '<') return character === 'M' || character === 'm';
    // The Linux console sends F1 as ESC [ [ A.
    if (character === '[') return !this.isBare;
    // rxvt ends shifted keys with "$", which in a mode report comes before the final byte.
    if (character === '$') return this.#isAllDigits;
    return character >= '@';
  }

  #keep(byte: number): void {
    this.#previous = byte;
    this.#isAllDigits &&= byte >= 0x30 && byte <= 0x39;
    this.#length++;
    if (this.#length <= MAX_SEQUENCE_BYTES) {
      this.#body.push(byte);
    } else if (this.#length === MAX_SEQUENCE_BYTES + 1) {
      this.#body.clear();
      this.#emit({
        kind: 'refused',
        message: `An escape sequence was dropped because it is longer than the limit of ${MAX_SEQUENCE_BYTES / 2 ** 20} MiB.`,
      });
    }
  }
}
