import xterm, { type IBuffer, type Terminal } from '@xterm/headless';
import { type Cell, readCell } from './xterm-cell.ts';
import { UnicodeGraphemesAddon } from './xterm-graphemes.ts';
import { type Modes, watchModes } from './xterm-modes.ts';

/** A 0-based cell of the window. */
export interface Point {
  x: number;
  y: number;
}

export interface DisplayOptions {
  /** 80 by default. */
  columns?: number;
  /** 24 by default. */
  rows?: number;
  /** Whether the kitty keyboard query is answered. Off by default. */
  kittyKeyboard?: boolean;
}

interface TerminalInternals {
  writeSync(data: string | Uint8Array): void;
  _oscLinkService: { getLinkData(id: number): { uri: string } | undefined };
}

function readLines(buffer: IBuffer, start: number, end: number): string[] {
  return Array.from({ length: end - start }, (_, row) =>
    (buffer.getLine(start + row)?.translateToString(true) ?? '').replace(/ +$/, ''),
  );
}

/** What a person would see in a terminal, as told by xterm.js and not by our own buffer. */
export class Display {
  readonly xterm: Terminal;
  readonly modes: () => Modes;
  /** Everything written so far, escapes included. Assign `''` to start afresh. */
  output = '';
  title = '';
  /** The text last copied with OSC 52. */
  clipboard: string | undefined;
  readonly #internals: TerminalInternals;
  readonly #decoder = new TextDecoder();

  constructor({ columns = 80, rows = 24, kittyKeyboard = false }: DisplayOptions = {}) {
    this.xterm = new xterm.Terminal({
      cols: columns,
      rows,
      scrollback: 10_000,
      allowProposedApi: true,
      logLevel: 'off',
      windowOptions: { pushTitle: true, popTitle: true },
    });
    this.#internals = (this.xterm as unknown as { _core: TerminalInternals })._core;
    this.xterm.loadAddon(new UnicodeGraphemesAddon());
    this.modes = watchModes(this.xterm, kittyKeyboard);
    this.xterm.onTitleChange((title) => {
      this.title = title;
    });
    this.xterm.parser.registerOscHandler(52, (data) => {
      this.clipboard = Buffer.from(data.slice(data.indexOf(';') + 1), 'base64').toString();
      return true;
    });
  }

  /** Shows a program's output. It is on the screen when this returns. */
  write(data: string | Uint8Array): void {
    this.output += typeof data === 'string' ? data : this.#decoder.decode(data, { stream: true });
    this.#internals.writeSync(data);
  }

  /** Changes the window's size, rewrapping what it holds. */
  resize(columns: number, rows: number): void {
    this.xterm.resize(columns, rows);
  }

  /** Every row of the window, without trailing spaces. */
  lines(): string[] {
    const { active } = this.xterm.buffer;
    return readLines(active, active.baseY, active.baseY + this.xterm.rows);
  }

  /** The window as one string, without trailing blank rows. */
  text(): string {
    return this.lines().join('\n').trimEnd();
  }

  /** The rows that have scrolled off the top of the normal screen, oldest first. */
  scrollback(): string[] {
    const { normal } = this.xterm.buffer;
    return readLines(normal, 0, normal.baseY);
  }

  /** The scrollback and the normal screen as one string. */
  history(): string {
    const { normal } = this.xterm.buffer;
    return readLines(normal, 0, normal.length).join('\n').trimEnd();
  }

  cursor(): Point {
    const { cursorX, cursorY } = this.xterm.buffer.active;
    return { x: cursorX, y: cursorY };
  }

  cellAt(x: number, y: number): Cell {
    const { active } = this.xterm.buffer;
    const cell = y >= 0 ? active.getLine(active.baseY + y)?.getCell(x) : undefined;
    if (!cell) throw this.failure(`There is no cell at ${x},${y}.`);
    return readCell(cell, (id) => this.#internals._oscLinkService.getLinkData(id)?.uri);
  }

  /** The first cell of the first place that shows `text`. Throws if there is none. */
  find(text: string): Point {
    const lines = this.lines().map((line) => line.padEnd(line.length + text.length));
    const y = lines.findIndex((line) => line.includes(text));
    let unitsBefore = lines[y]?.indexOf(text);
    if (unitsBefore === undefined) throw this.failure(`${JSON.stringify(text)} is not on the screen.`);
    let x = 0;
    while (unitsBefore > 0) {
      const cell = this.cellAt(x, y);
      unitsBefore -= cell.text.length || 1;
      x += cell.width || 1;
    }
    return { x, y };
  }

  protected failure(message: string, cause?: unknown): Error {
    const rows = this.text().replace(/^/gm, '  | ');
    return new Error(`${message}\nThe screen:\n${rows}`, cause === undefined ? {} : { cause });
  }
}
