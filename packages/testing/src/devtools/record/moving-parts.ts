import { realNow } from '../../real-time.ts';

/** A clock ticks once a second, so what has stood still for longer has come to rest. */
const AT_REST_MS = 1200;
/** Stands for every word of a row whose words come and go. */
const WHOLE_ROW = -1;

interface Part {
  /** How often it has changed since the last input. One change may be a late answer to that. */
  changes: number;
  isMoving: boolean;
  time: number;
}

const wordsOf = (row = ''): string[] => row.trim().split(/ +/);
const escaped = (word: string): string => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Finds the words of a screen that keep changing by themselves, as clocks and spinners do. */
export class MovingParts {
  /** By row and word. */
  readonly #parts = new Map<string, Part>();
  #rows: readonly string[] = [];

  /** Notes a screen with which the app answered some input. */
  answered(screen: string): void {
    this.#rows = screen.split('\n');
    for (const part of this.#parts.values()) part.changes = 0;
  }

  /** Notes a screen that came by itself. */
  moved(screen: string): void {
    const rows = screen.split('\n');
    for (const [y, row] of rows.entries()) {
      if (row === this.#rows[y]) continue;
      const [old, next] = [wordsOf(this.#rows[y]), wordsOf(row)];
      if (old.length !== next.length) this.#count(y, WHOLE_ROW);
      else for (const [index, word] of next.entries()) if (word !== old[index]) this.#count(y, index);
    }
    this.#rows = rows;
  }

  /** A screen's rows as a test should expect them: as they are, or as patterns that leave out what moves. */
  expectedRows(screen: string): (string | RegExp)[] {
    return screen.split('\n').map((row, y) => {
      if (this.#isMoving(y, WHOLE_ROW)) return /.*/;
      const words = wordsOf(row);
      if (!words.some((_, index) => this.#isMoving(y, index))) return row;
      const pattern = words.map((word, index) => (this.#isMoving(y, index) ? '\\S+' : escaped(word)));
      return new RegExp(`^ *${pattern.join(' +')}$`);
    });
  }

  #count(y: number, index: number): void {
    const { changes = 0, isMoving = false } = this.#parts.get(`${y} ${index}`) ?? {};
    this.#parts.set(`${y} ${index}`, {
      changes: changes + 1,
      isMoving: isMoving || changes > 0,
      time: realNow(),
    });
  }

  #isMoving(y: number, index: number): boolean {
    const part = this.#parts.get(`${y} ${index}`);
    return part?.isMoving === true && realNow() - part.time < AT_REST_MS;
  }
}
