import { PLAIN, type Style } from '../style.ts';
import { attributesOf, LINK } from './attributes.ts';
import type { AmbiguousWidth } from './code-point.ts';
import { EscapeParser } from './escape-parser.ts';
import { type Look, lookStyle, NO_LOOK } from './look.ts';
import { measure } from './measure.ts';
import { Pen } from './pen.ts';
import { applySgr } from './sgr.ts';
import type { Run, StyledText } from './styled-text.ts';

/**
 * Collects the strings inside a `<Text>` and its nested ones. As in Ink, nested looks act like chalk
 * calls on the string, while the outermost lies under the finished lines, where no escape can end it.
 */
export class TextBuilder<Owner> {
  readonly #ambiguousWidth: AmbiguousWidth;
  readonly #pen = new Pen();
  readonly #runs: { -readonly [Key in keyof Run<Owner>]: Run<Owner>[Key] }[] = [];
  readonly #owners: Owner[] = [];
  readonly #nested: Style[] = [];
  /** How many nested looks the pen has opened. One that stays empty must leave no trace. */
  #opened = 0;
  #base = PLAIN;
  #text = '';
  readonly #parser = new EscapeParser({
    print: (text) => this.#print(text, this.#readyPen()),
    newline: () => this.#newline(),
    sgr: (parameters) => applySgr(this.#readyPen(), parameters, this.#nested),
    link: (target) =>
      target ? this.#readyPen().open(LINK, target) : this.#readyPen().close(LINK.off, this.#nested),
  });

  constructor(ambiguousWidth: AmbiguousWidth) {
    this.#ambiguousWidth = ambiguousWidth;
  }

  /** Enters a `<Text>`. The first one encloses all the others. */
  open(look: Look, owner: Owner): void {
    if (this.#owners.length === 0) this.#base = lookStyle(look);
    else this.#nested.push(lookStyle(look));
    this.#owners.push(owner);
  }

  /** Leaves the innermost `<Text>`. */
  close(): void {
    this.#owners.pop();
    const style = this.#nested.pop();
    if (!style || this.#opened <= this.#nested.length) return;
    this.#opened--;
    this.#closeAll(style, this.#nested);
  }

  /** Adds a user's string, which may hold escapes or parts of them. */
  append(raw: string): void {
    if (this.#owners.length === 0) throw new Error('Text was appended to a TextBuilder before open().');
    this.#parser.write(raw);
  }

  /** The finished text. An escape that is still open is dropped. What `previous` measured is reused. */
  build(previous?: StyledText<unknown>): StyledText<Owner> {
    return measure(this.#text, this.#runs, this.#base, this.#ambiguousWidth, previous);
  }

  /** The pen, with every nested look opened. */
  #readyPen(): Pen {
    while (this.#opened < this.#nested.length) this.#pen.openAll(this.#nested[this.#opened++] ?? PLAIN);
    return this.#pen;
  }

  #closeAll(style: Style, enclosing: readonly Style[]): void {
    for (const { off } of attributesOf(style).reverse()) this.#pen.close(off, enclosing);
  }

  /** Nested looks are closed before a newline and opened again after it. */
  #newline(): void {
    this.#print('\n', this.#pen);
    while (this.#opened > 0) this.#closeAll(this.#nested[--this.#opened] ?? PLAIN, []);
  }

  #print(text: string, { style: inner, reopened }: Pen): void {
    this.#text += text;
    const end = this.#text.length;
    const owner = this.#owners.at(-1) as Owner;
    const last = this.#runs.at(-1);
    if (last?.inner === inner && last.reopened === reopened && last.owner === owner) last.end = end;
    else this.#runs.push({ end, style: overlay(this.#base, inner), inner, reopened, owner });
  }
}

function overlay(base: Style, inner: Style): Style {
  if (base === PLAIN || inner === PLAIN) return base === PLAIN ? inner : base;
  const pen = new Pen();
  pen.openAll(base);
  pen.openAll(inner);
  return pen.style;
}

const NOT_PRINTABLE_ASCII = /[^ -~]/;
const ESCAPE_OR_CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/;

/** The text of a `<Text>` that holds one string. */
export function styledText<Owner>(
  raw: string,
  look: Look,
  owner: Owner,
  ambiguousWidth: AmbiguousWidth,
  previous?: StyledText<unknown>,
): StyledText<Owner> {
  const isSimple = !NOT_PRINTABLE_ASCII.test(raw);
  if (!isSimple && ESCAPE_OR_CONTROL.test(raw)) {
    const builder = new TextBuilder<Owner>(ambiguousWidth);
    builder.open(look, owner);
    builder.append(raw);
    return builder.build(previous);
  }
  const base = lookStyle(look);
  const width = raw.length;
  const runs = raw ? [{ end: width, style: base, inner: PLAIN, reopened: PLAIN, owner }] : [];
  if (!isSimple) return measure(raw, runs, base, ambiguousWidth, previous);
  return {
    text: raw,
    width,
    height: raw ? 1 : 0,
    runs,
    base,
    widths: undefined,
    tabs: undefined,
    ambiguousWidth,
  };
}

/** The cells that the widest line of a string takes. Escapes take none. */
export function stringWidth(raw: string, ambiguousWidth: AmbiguousWidth = 1): number {
  return NOT_PRINTABLE_ASCII.test(raw)
    ? styledText(raw, NO_LOOK, undefined, ambiguousWidth).width
    : raw.length;
}
