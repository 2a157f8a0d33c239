import type { Point } from '../support/display.ts';
import type { Pty } from '../support/pty.ts';
import { RealTerminal, toLines } from './real-terminal.ts';

/** A multiplexer or a remote shell, whose client runs in xterm.js and gets keys and the mouse from there. */
export abstract class PtyTerminal extends RealTerminal {
  protected client!: Pty;
  #pointer: Point = { x: 0, y: 0 };

  async history(): Promise<string[]> {
    return toLines(this.client.history());
  }

  async lines(): Promise<string[]> {
    return this.client.lines();
  }

  title(): string {
    return this.client.title;
  }

  type(text: string): void {
    this.client.send(text);
  }

  moveTo(point: Point): void {
    this.#pointer = point;
    this.client.hover(point);
  }

  press(): void {
    this.client.mouseDown(this.#pointer);
  }

  release(): void {
    this.client.mouseUp(this.#pointer);
  }

  wheelUp(): void {
    this.client.wheel(this.#pointer, 'up');
  }

  async resize(columns: number, rows: number): Promise<void> {
    this.client.resize(columns, rows);
  }

  /** The client lags behind the server, and sends no report until this frame's mouse mode has reached it. */
  override async find(text: string): Promise<Point> {
    let point = await super.find(text);
    await this.client.waitFor(async () => {
      point = await super.find(text);
      return this.client.modes().mouse !== 'none' && this.client.lines()[point.y]?.includes(text) === true;
    });
    return point;
  }
}
