import { isUtf8 } from 'node:buffer';
import type { PathLike } from 'node:fs';
import { explain } from '../disk/explain.ts';
import { readBytes } from '../disk/read-bytes.ts';
import { cutPoint, decode, type Encoding } from './encoding.ts';

/** A line of a file, or a part of one that is longer than a block. */
export interface TextRow {
  readonly text: string;
  /** From 1. Only the first part of a line has it. */
  readonly lineNumber: number | undefined;
}

/** A stretch of the file that is decoded in one piece. */
interface Block {
  readonly start: number;
  readonly length: number;
  readonly firstRow: number;
  readonly firstLine: number;
  /** Whether its first row goes on with the previous block's last line. */
  readonly continuesLine: boolean;
}

export const BLOCK_BYTES = 32 * 1024;
const CACHED_BLOCKS = 16;

function splitRows(text: string): string[] {
  const rows = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
  if (rows.at(-1) === '') rows.pop();
  return rows;
}

/** A text file of any size. It keeps where each block starts, and reads rows again when they are shown. */
export class TextFile {
  readonly encoding: Encoding;
  rowCount = 0;
  lineCount = 0;
  /** How many bytes have been indexed. */
  position: number;
  isComplete = false;
  /** Whether some of it was not UTF-8, and was taken for Latin-1. */
  isGuess = false;
  /** Whether some bytes mean nothing in its encoding. */
  isDamaged = false;
  /** How its first line ends. */
  lineEnding: 'LF' | 'CRLF' | 'CR' | undefined;
  readonly #path: PathLike;
  readonly #blocks: Block[] = [];
  readonly #cache = new Map<Block, readonly string[]>();
  #isInsideLine = false;

  constructor(path: PathLike, encoding: Encoding, bomLength: number) {
    this.#path = path;
    this.encoding = encoding;
    this.position = bomLength;
  }

  /** Takes in one more block. */
  indexMore(): void {
    const bytes = readBytes(this.#path, this.position, BLOCK_BYTES);
    this.isComplete = bytes.length < BLOCK_BYTES;
    const length = this.isComplete ? bytes.length : cutPoint(bytes, this.encoding);
    const { text, isGuess } = decode(bytes.subarray(0, length), this.encoding);
    const rows = splitRows(text).length;
    if (rows > 0) {
      const continuesLine = this.#isInsideLine;
      const firstLine = this.lineCount + (continuesLine ? 0 : 1);
      this.#blocks.push({ start: this.position, length, firstRow: this.rowCount, firstLine, continuesLine });
      this.rowCount += rows;
      this.lineCount = firstLine + rows - 1;
      this.#isInsideLine = !text.endsWith('\n') && !text.endsWith('\r');
    }
    this.position += length;
    this.isGuess ||= isGuess;
    this.isDamaged ||= text.includes('\ufffd') && !isUtf8(bytes.subarray(0, length));
    const ending = this.lineEnding ? undefined : /\r\n?|\n/.exec(text)?.[0];
    if (ending) this.lineEnding = ending === '\n' ? 'LF' : ending === '\r' ? 'CR' : 'CRLF';
  }

  rowAt(index: number): TextRow {
    const block = this.#blocks.findLast(({ firstRow }) => firstRow <= index);
    if (!block) return { text: '', lineNumber: undefined };
    const at = index - block.firstRow;
    const lineNumber = at === 0 && block.continuesLine ? undefined : block.firstLine + at;
    try {
      return { text: this.#rowsOf(block)[at] ?? '(The file has changed.)', lineNumber };
    } catch (error) {
      return { text: `(${explain(error)}.)`, lineNumber };
    }
  }

  /** Every line that has been indexed, whole. */
  readLines(): string[] {
    const lines: string[] = [];
    for (let index = 0; index < this.rowCount; index++) {
      const { text, lineNumber } = this.rowAt(index);
      lines.push(lineNumber === undefined ? lines.pop() + text : text);
    }
    return lines;
  }

  #rowsOf(block: Block): readonly string[] {
    const cached = this.#cache.get(block);
    if (cached) return cached;
    const rows = splitRows(decode(readBytes(this.#path, block.start, block.length), this.encoding).text);
    if (this.#cache.size === CACHED_BLOCKS) this.#cache.clear();
    this.#cache.set(block, rows);
    return rows;
  }
}
