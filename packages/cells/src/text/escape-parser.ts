import { MAX_LINK_LENGTH, sanitizeLink } from './sanitize.ts';

/** Receives what is kept of a user's text. */
export interface EscapeSink {
  /** Characters that are not controls, and tabs. */
  print(text: string): void;
  newline(): void;
  sgr(parameters: string): void;
  /** A sanitised target, or empty at the end of a link. */
  link(target: string): void;
}

/** `ignored` is the body of a DCS, SOS, PM or APC string. */
type State = 'text' | 'escape' | 'intermediate' | 'csi' | 'osc' | 'ignored';

const CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f]/g;
const SGR_PARAMETERS = /^[\d;:]*$/;
const HYPERLINK = /^8;[^;]*;/;
/** Room for the longest link and its parameters. The body of a longer sequence is not stored. */
const MAX_BODY_LENGTH = MAX_LINK_LENGTH + 256;

const ESC = 0x1b;
const BEL = 0x07;
const ST = 0x9c;

/** The state that a C1 control starts. `ESC x` is the same as the control `x + 0x40`. */
function stateAfter(control: number): State {
  if (control === 0x9b) return 'csi';
  if (control === 0x9d) return 'osc';
  return control === 0x90 || control === 0x98 || control === 0x9e || control === 0x9f ? 'ignored' : 'text';
}

/** Splits text, cut anywhere, into characters, SGR and links, and drops every other escape and control. */
export class EscapeParser {
  readonly #sink: EscapeSink;
  #state: State = 'text';
  #body = '';

  constructor(sink: EscapeSink) {
    this.#sink = sink;
  }

  write(raw: string): void {
    let index = 0;
    while (index < raw.length) {
      if (this.#state === 'text') index = this.#readText(raw, index);
      else if (this.#readSequence(raw.charCodeAt(index))) index++;
    }
  }

  #readText(raw: string, start: number): number {
    CONTROL.lastIndex = start;
    const end = CONTROL.test(raw) ? CONTROL.lastIndex - 1 : raw.length;
    if (end > start) this.#sink.print(raw.slice(start, end));
    if (end === raw.length) return end;
    const control = raw.charCodeAt(end);
    if (control === 0x0a) this.#sink.newline();
    else this.#enter(control === ESC ? 'escape' : stateAfter(control));
    return end + 1;
  }

  /** Returns false for a character that breaks the sequence off and is to be read again as text. */
  #readSequence(code: number): boolean {
    const state = this.#state;
    if (state === 'osc' || state === 'ignored') {
      this.#readString(code);
    } else if (code < 0x20 || code > 0x7e) {
      this.#enter('text');
      return false;
    } else if (state === 'csi') {
      this.#readCsi(code);
    } else if (code < 0x30) {
      this.#enter('intermediate');
    } else {
      this.#enter(state === 'escape' ? stateAfter(code + 0x40) : 'text');
    }
    return true;
  }

  #readCsi(code: number): void {
    if (code < 0x40) {
      this.#collect(code);
      return;
    }
    if (code === 0x6d && this.#isWhole() && SGR_PARAMETERS.test(this.#body)) this.#sink.sgr(this.#body);
    this.#enter('text');
  }

  #readString(code: number): void {
    const isOsc = this.#state === 'osc';
    if (code === 0x18 || code === 0x1a) {
      this.#enter('text');
    } else if (code === ESC || code === ST || (code === BEL && isOsc)) {
      const prefix = isOsc ? HYPERLINK.exec(this.#body)?.[0] : undefined;
      if (prefix) this.#sink.link(this.#isWhole() ? sanitizeLink(this.#body.slice(prefix.length)) : '');
      // The backslash of `ESC \` is then dropped like the end of any short escape.
      this.#enter(code === ESC ? 'escape' : 'text');
    } else if (isOsc) {
      this.#collect(code);
    }
  }

  #isWhole(): boolean {
    return this.#body.length <= MAX_BODY_LENGTH;
  }

  #collect(code: number): void {
    if (this.#isWhole()) this.#body += String.fromCharCode(code);
  }

  #enter(state: State): void {
    this.#state = state;
    this.#body = '';
  }
}
