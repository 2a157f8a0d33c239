import { CellBuffer, type Rect } from '@inkpaw/cells';

/** A frame may have this many cells: 80,000 rows of 200 columns. */
export const MOST_CELLS = 16_000_000;

function checkSize(width: number, height: number): void {
  if (Math.max(1, width) * height > MOST_CELLS) {
    throw new RangeError(
      `The frame is ${width} columns by ${height} rows, over the limit of ${MOST_CELLS} cells. ` +
        'Put long content in a <ScrollView>, or in a <Box> with a size and overflow="hidden".',
    );
  }
}

/** What the painter draws on: the cells, and for each cell the id of the element that takes the pointer. */
export class Picture {
  buffer: CellBuffer;
  /** Absent until something is first pointed at, so an app without a mouse never pays for it. */
  hits: Uint32Array | undefined;

  constructor(width: number, height: number) {
    checkSize(width, height);
    this.buffer = new CellBuffer(width, height);
  }

  /** Adds blank rows at the end, or drops some, and keeps what the others show. */
  setHeight(height: number): void {
    const { buffer, hits } = this;
    checkSize(buffer.width, height);
    this.buffer = buffer.withHeight(height);
    // New rows are damaged, and so cleared before they are read.
    if (!hits || hits.length >= buffer.width * height) return;
    this.hits = new Uint32Array(buffer.width * Math.ceil(height * 1.25));
    this.hits.set(hits);
  }

  clearRows(top: number, bottom: number): void {
    this.buffer.clearRows(top, bottom);
    this.hits?.fill(0, top * this.buffer.width, bottom * this.buffer.width);
  }

  /** What is left on the row `from` is of no use. */
  moveRow(from: number, to: number): void {
    const { width } = this.buffer;
    this.buffer.swapRows(from, to);
    this.hits?.copyWithin(to * width, from * width, (from + 1) * width);
  }

  /** Gives an element the part of a rectangle that is inside `clip`. */
  claim(id: number, x: number, y: number, width: number, height: number, clip: Rect): void {
    const { hits } = this;
    if (!hits) return;
    const left = Math.max(x, clip.x);
    const right = Math.min(x + width, clip.x + clip.width);
    if (right <= left) return;
    const bottom = Math.min(y + height, clip.y + clip.height);
    const stride = this.buffer.width;
    for (let row = Math.max(y, clip.y); row < bottom; row++) {
      hits.fill(id, row * stride + left, row * stride + right);
    }
  }
}
