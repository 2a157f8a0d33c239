import { plainLine } from '../printed-text.ts';
import { type Alignment, alignRows, type SentRow } from './align-rows.ts';

/** More rows than a resize can bring back into any window. */
const MOST_ADJOINING = 1000;

/** A row directly above the region: the cells that it uses, and its part in the frame if it had one. */
interface AdjoiningRow {
  readonly width: number;
  readonly sent?: SentRow;
}

/** The rows of inline frames that are in the terminal's scrollback, where they cannot be changed. */
export class Scrollback {
  /** How many of the frame's first rows are there. After a resize or static text, `follow` finds out. */
  height = 0;
  /** The rows that stand for them. After a change of width there can be more or fewer. */
  #sent: SentRow[] = [];
  #overlap = 0;
  /** The rows that nothing has been printed under, so that they can be erased if they come back. */
  #adjoining: AdjoiningRow[] = [];
  #isAligned = true;

  /** Whether any row there counts as part of the frame. */
  get hasFrameRows(): boolean {
    return this.#sent.length > 0;
  }

  get adjoiningWidths(): number[] {
    return this.#adjoining.map((row) => row.width);
  }

  /** The next row of a frame has left the screen. */
  add(text: string, columns: number, width: number): void {
    const sent = { text, columns, overlap: this.#overlap };
    this.#sent.push(sent);
    this.height += 1;
    this.#overlap = 0;
    this.#adjoin({ width, sent });
  }

  /** A row has left the screen out of its turn, and will be drawn again. */
  addStray(width: number): void {
    this.#adjoin({ width });
  }

  /** The window has changed size, and the last `count` rows are back in it. */
  takeBack(count: number): void {
    for (const { sent } of this.#adjoining.splice(this.#adjoining.length - count).reverse())
      if (sent && sent === this.#sent.at(-1)) this.#sent.pop();
    this.#isAligned = false;
  }

  /** Something else now lies between these rows and the region. */
  separate(): void {
    this.#adjoining = [];
  }

  /** Finds its place in a frame. If that may be another one, and lacks most of the rows, they are let go. */
  follow(lines: readonly string[], columns: number, mayBeAnother: boolean): void {
    if (this.#isAligned && !mayBeAnother) return;
    const alignment = alignRows(this.#sent, lines, columns);
    const { misses } = alignment;
    const isAnother = mayBeAnother && misses.length > this.#sent.length / 2;
    this.#keep(alignment, isAnother ? misses[0] : undefined);
  }

  /** No more than `height` of the frame's rows count as sent. The rest are drawn again. */
  cutTo(height: number, lines: readonly string[], columns: number): void {
    const alignment = alignRows(this.#sent, lines, columns);
    const reached = alignment.places.findLast((place) => place.lines <= height)?.lines;
    const count = alignment.places.findIndex((place) => place.lines === reached);
    this.#keep(alignment, count);
  }

  /** Only the rows before the first that has changed count as sent. */
  cutAtChange(lines: readonly string[], columns: number): void {
    const alignment = alignRows(this.#sent, lines, columns);
    this.#keep(alignment, alignment.misses[0]);
  }

  /** Static text without the first lines that are there already, from when they were live. */
  withoutRepeats(text: string, columns: number): string {
    this.separate();
    if (!this.hasFrameRows) return text;
    const lines = text.split('\n');
    const { places, misses } = alignRows(this.#sent, lines.slice(0, -1).map(plainLine), columns);
    const count = misses[0] ?? this.#sent.length;
    this.#sent = this.#sent.slice(count);
    this.#isAligned = false;
    return lines.slice(places[count]?.lines).join('\n');
  }

  #keep({ places }: Alignment, count = this.#sent.length): void {
    this.#sent.length = count;
    this.height = places[count]?.lines ?? 0;
    this.#overlap = places[count]?.overlap ?? 0;
    this.#isAligned = true;
  }

  #adjoin(row: AdjoiningRow): void {
    if (this.#adjoining.push(row) > MOST_ADJOINING) this.#adjoining.shift();
  }
}
