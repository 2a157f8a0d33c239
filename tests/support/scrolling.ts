import type { TestApp } from 'inkpaw/testing';

export const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, at) => from + at);

/** The rows of the screen, without a scrollbar. */
export const rowsOf = (app: TestApp): string[] =>
  app
    .text()
    .split('\n')
    .map((row) => row.replace(/\s*[│┃]$/, ''));

/** Turns the wheel down, or up, in one burst of input. */
export const wheel = (app: TestApp, steps: number): Promise<void> =>
  app.write(`\x1b[<${steps < 0 ? 64 : 65};2;2M`.repeat(Math.abs(steps)));
