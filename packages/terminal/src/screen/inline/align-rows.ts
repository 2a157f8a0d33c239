/** A row of a frame as it went into the scrollback. */
export interface SentRow {
  readonly text: string;
  /** The width of its frame. */
  readonly columns: number;
  /** How many of its first letters repeat the end of the row before, which was wrapped differently. */
  readonly overlap: number;
}

/** A place in a text: after this many whole lines, and this many letters into the next. */
export interface Place {
  readonly lines: number;
  readonly overlap: number;
}

/** Where some sent rows lie in a text. */
export interface Alignment {
  /** Where each row starts, and then where the last ends. */
  readonly places: Place[];
  /** The indexes of the rows that the text no longer has. Each is taken to stand for one line. */
  readonly misses: number[];
}

/** What is left of a text at any width, without its breaks, padding and borders. */
const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

/** Follows rows through the lines of a frame `columns` wide, which may wrap the same text elsewhere. */
export function alignRows(rows: readonly SentRow[], lines: readonly string[], columns: number): Alignment {
  let place: Place = { lines: 0, overlap: 0 };
  const places = [place];
  const misses: number[] = [];
  for (const [index, row] of rows.entries()) {
    const next: Place = { lines: place.lines + 1, overlap: 0 };
    const isComparable = row.columns === columns && row.overlap === 0 && place.overlap === 0;
    let end: Place | undefined;
    if (!isComparable) end = endOf(lettersOf(row.text).slice(row.overlap), lines, place);
    else if (row.text === lines[place.lines]) end = next;
    if (!end) misses.push(index);
    place = end ?? next;
    places.push(place);
  }
  return { places, misses };
}

/** Where some letters end, if the lines have them from `start` on. */
function endOf(letters: string, lines: readonly string[], start: Place): Place | undefined {
  if (letters === '') {
    const line = lines[start.lines];
    return line !== undefined && lettersOf(line) === '' ? { lines: start.lines + 1, overlap: 0 } : start;
  }
  let rest = letters;
  for (let y = start.lines, skipped = start.overlap; y < lines.length; y++, skipped = 0) {
    const line = lettersOf(lines[y] ?? '').slice(skipped);
    if (line === rest) return { lines: y + 1, overlap: 0 };
    if (line.startsWith(rest)) return { lines: y, overlap: skipped + rest.length };
    if (!rest.startsWith(line)) break;
    rest = rest.slice(line.length);
  }
  return undefined;
}
