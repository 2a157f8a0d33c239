import type { InputEvent } from '../events.ts';
import { altKey, characterKey, textKey } from '../keys/character-keys.ts';
import { ESCAPE_TIMEOUT_MS, REPORT_START_TIMEOUT_MS, UNFINISHED_TIMEOUT_MS } from '../limits.ts';
import { LEGACY_MOUSE_START } from '../mouse/decode-mouse.ts';
import { type CursorQueries, decodeSequence } from './decode-sequence.ts';
import { PasteReader } from './paste-reader.ts';
import { ESC, isIntroducer, SequenceReader } from './sequence-reader.ts';
import { characterEnd, completeLength, decodeUtf8, NO_BYTES } from './utf8.ts';

type State = 'text' | 'escape' | 'sequence' | 'legacy-mouse' | 'paste' | 'late-report';

const PASTE_START = '\x1b[200~';
const ESCAPE_KEY = characterKey('\x1b');

/** As in Ink, Backspace and Ctrl+C are keys of their own even in the middle of a run. */
function endsRun(byte: number | undefined): boolean {
  return byte === ESC || byte === 0x7f || byte === 0x08 || byte === 0x03;
}

/** The state machine that cuts bytes into events. It knows nothing of time: `flush` tells it of a silence. */
export class Scanner {
  readonly #queries: CursorQueries;
  #events: InputEvent[] = [];
  readonly #emit = (event: InputEvent): void => void this.#events.push(event);
  readonly #sequence = new SequenceReader(this.#emit);
  #paste: PasteReader | undefined;
  #legacyReport = '';
  #state: State = 'text';
  /** An ESC came before the current one: Alt if a legacy key follows, else the Escape key. */
  #hasExtraEscape = false;
  /** The start of a UTF-8 character that the last read cut short. */
  #cutCharacter = NO_BYTES;

  constructor(queries: CursorQueries) {
    this.#queries = queries;
  }

  get isAfterEscape(): boolean {
    return this.#state === 'escape';
  }

  /** How long a silence should end what is unfinished; undefined when nothing is. */
  timeoutMs(isTracking: boolean): number | undefined {
    if (this.#cutCharacter.length > 0) return UNFINISHED_TIMEOUT_MS;
    if (this.#state === 'text') return undefined;
    if (this.#state === 'escape' || this.#state === 'late-report') return ESCAPE_TIMEOUT_MS;
    if (this.#state !== 'sequence' || !this.#sequence.isBare) return UNFINISHED_TIMEOUT_MS;
    return isTracking && this.#sequence.introducer === '[' ? REPORT_START_TIMEOUT_MS : ESCAPE_TIMEOUT_MS;
  }

  /** Hands over the events found since the last call. */
  takeEvents(): InputEvent[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }

  /** Takes a `[` that may continue a mouse report whose ESC has been taken for a key. */
  beginLateReport(): void {
    this.#state = 'late-report';
  }

  /** `wasText` says that the stream had decoded these bytes, and they were encoded again. */
  scan(chunk: Uint8Array, wasText: boolean): void {
    const bytes = this.#withCutCharacter(chunk);
    let index = 0;
    while (index < bytes.length) index = this.#step(bytes, index, wasText);
  }

  /** Ends whatever is unfinished. */
  flush(): void {
    if (this.#cutCharacter.length > 0) {
      const replacement = decodeUtf8(this.#cutCharacter);
      this.#emit(this.#state === 'escape' ? altKey(replacement) : textKey(replacement));
      this.#cutCharacter = NO_BYTES;
    } else if (this.#state === 'escape') {
      this.#emit(this.#hasExtraEscape ? altKey('\x1b') : ESCAPE_KEY);
      this.#hasExtraEscape = false;
    } else if (this.#state === 'sequence') {
      this.#flushExtraEscape();
      if (this.#sequence.isBare) this.#emit(altKey(this.#sequence.introducer));
    } else if (this.#state === 'late-report') {
      this.#emit(characterKey('['));
    }
    this.#paste?.finish();
    this.#paste = undefined;
    this.#state = 'text';
  }

  /** Reads from `index` and returns where to go on. A step that takes no byte changes the state. */
  #step(bytes: Uint8Array, index: number, wasText: boolean): number {
    switch (this.#state) {
      case 'text':
        return this.#readText(bytes, index);
      case 'escape':
        return this.#readAfterEscape(bytes, index);
      case 'sequence':
        return this.#readSequence(bytes, index);
      case 'legacy-mouse':
        return this.#readLegacyMouse(bytes, index, wasText);
      case 'paste':
        return this.#readPaste(bytes, index);
      case 'late-report':
        return this.#readLateReport(bytes, index);
    }
  }

  #readText(bytes: Uint8Array, start: number): number {
    if (bytes[start] === ESC) {
      this.#state = 'escape';
      return start + 1;
    }
    let end = start + 1;
    if (!endsRun(bytes[start])) while (end < bytes.length && !endsRun(bytes[end])) end++;
    const whole = end === bytes.length ? completeLength(bytes, start) : end;
    if (whole > start) this.#emit(textKey(decodeUtf8(bytes, start, whole)));
    return whole < end ? this.#holdCutCharacter(bytes, whole) : end;
  }

  #readAfterEscape(bytes: Uint8Array, index: number): number {
    const character = String.fromCharCode(bytes[index] as number);
    if (isIntroducer(character)) {
      this.#beginSequence(character);
      return index + 1;
    }
    if (this.#hasExtraEscape) {
      this.flush();
      return index;
    }
    if (bytes[index] === ESC) {
      this.#hasExtraEscape = true;
      return index + 1;
    }
    const end = characterEnd(bytes, index);
    if (end < 0) return this.#holdCutCharacter(bytes, index);
    this.#emit(altKey(decodeUtf8(bytes, index, end)));
    this.#state = 'text';
    return end;
  }

  #beginSequence(introducer: string): void {
    this.#sequence.begin(introducer);
    this.#state = 'sequence';
  }

  #readSequence(bytes: Uint8Array, start: number): number {
    for (let index = start; index < bytes.length; index++) {
      const progress = this.#sequence.read(bytes[index] as number);
      if (progress === 'unfinished') continue;
      if (progress === 'complete') {
        this.#completeSequence(this.#sequence.text);
        return index + 1;
      }
      this.flush();
      if (progress === 'escaped') this.#state = 'escape';
      return index;
    }
    return bytes.length;
  }

  #completeSequence(sequence: string | undefined): void {
    this.#state = 'text';
    let event: InputEvent | undefined;
    if (sequence === PASTE_START) {
      this.#state = 'paste';
      this.#paste = new PasteReader(this.#emit);
    } else if (sequence === LEGACY_MOUSE_START) {
      this.#state = 'legacy-mouse';
      this.#legacyReport = sequence;
    } else if (sequence !== undefined) {
      event = decodeSequence(sequence, this.#queries);
    }
    if (this.#hasExtraEscape && event?.kind === 'key' && event.protocol === 'legacy') {
      this.#hasExtraEscape = false;
      event = { ...event, alt: true, text: '', sequence: `\x1b${event.sequence}` };
    }
    this.#flushExtraEscape();
    if (event) this.#emit(event);
  }

  #readLegacyMouse(bytes: Uint8Array, index: number, wasText: boolean): number {
    const byte = bytes[index] as number;
    // NUL stands for a coordinate too large to encode. Any other control is a key after a broken report.
    if (byte > 0 && byte < 0x20) {
      this.flush();
      return index;
    }
    const end = wasText ? Math.max(characterEnd(bytes, index), index + 1) : index + 1;
    this.#legacyReport += wasText ? decodeUtf8(bytes, index, end).charAt(0) : String.fromCharCode(byte);
    if (this.#legacyReport.length === LEGACY_MOUSE_START.length + 3) {
      this.#emit(decodeSequence(this.#legacyReport, this.#queries));
      this.#state = 'text';
    }
    return end;
  }

  #readPaste(bytes: Uint8Array, index: number): number {
    const paste = this.#paste as PasteReader;
    const end = paste.read(bytes, index);
    if (paste.isComplete) this.flush();
    return end;
  }

  #readLateReport(bytes: Uint8Array, index: number): number {
    const character = String.fromCharCode(bytes[index] as number);
    if (character === '<' || character === 'M') this.#beginSequence('[');
    else this.flush();
    return index;
  }

  #flushExtraEscape(): void {
    if (this.#hasExtraEscape) this.#emit(ESCAPE_KEY);
    this.#hasExtraEscape = false;
  }

  #holdCutCharacter(bytes: Uint8Array, start: number): number {
    // A copy, since the caller may reuse its buffer.
    this.#cutCharacter = Uint8Array.from(bytes.subarray(start));
    return bytes.length;
  }

  #withCutCharacter(chunk: Uint8Array): Uint8Array {
    const cut = this.#cutCharacter;
    if (cut.length === 0) return chunk;
    const bytes = new Uint8Array(cut.length + chunk.length);
    bytes.set(cut);
    bytes.set(chunk, cut.length);
    this.#cutCharacter = NO_BYTES;
    return bytes;
  }
}
