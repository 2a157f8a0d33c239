import { type Instance, type RenderOptions, Static, Text } from 'inkpaw';
import type { ReactElement } from 'react';
import { Emulator } from '../support/emulator.ts';
import { renderOn } from './emulated.ts';

/** An app of clickable rows, under what a shell has printed. */
export class Rows {
  readonly screen: Emulator;
  readonly app: Instance;
  readonly #clicked: string[] = [];

  constructor(earlier: string[], rows: string[], options?: RenderOptions & { replies?: boolean }) {
    this.screen = new Emulator({ columns: 20, rows: 8, replies: options?.replies });
    for (const line of earlier) this.screen.write(`${line}\n`);
    this.app = renderOn(this.screen, this.#view(rows, []), options);
  }

  /** The scrollback and the screen, line by line. */
  get history(): string[] {
    return this.screen.history().split('\n');
  }

  get clicked(): readonly string[] {
    return this.#clicked;
  }

  async show(rows: string[], done: string[] = []): Promise<void> {
    this.app.rerender(this.#view(rows, done));
    await this.app.waitUntilRenderFlush();
  }

  /** Clicks some text, and returns the row whose handler ran. */
  async click(text: string): Promise<string | undefined> {
    const count = this.#clicked.length;
    await this.screen.waitForMouse();
    this.screen.click(text);
    await this.screen.waitFor(() => this.#clicked.length > count);
    return this.#clicked.at(-1);
  }

  #view(rows: string[], done: string[]): ReactElement {
    return (
      <>
        <Static items={done}>{(item) => <Text key={item}>{item}</Text>}</Static>
        {rows.map((row, index) => (
          <Text key={index} onClick={() => this.#clicked.push(row)}>
            {row}
          </Text>
        ))}
      </>
    );
  }
}
