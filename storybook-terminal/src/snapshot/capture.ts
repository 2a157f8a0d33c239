import type { Cell, TestApp } from 'inkpaw/testing';
import { type Screen, type StyleRun, trimLines } from './screen.ts';

// The names and their order are part of the snapshot format.
const FLAGS = ['bold', 'dimColor', 'italic', 'underline', 'inverse', 'strikethrough'] as const;
const VALUES = ['color', 'backgroundColor', 'href'] as const;

function styleOf(cell: Cell): string {
  const values = VALUES.flatMap((name) =>
    cell[name] ? `${name}=${cell[name].replace(/\s/g, encodeURIComponent)}` : [],
  );
  return [...FLAGS.filter((name) => cell[name]), ...values].join(' ');
}

function runsOf(app: TestApp, row: number): StyleRun[] {
  const runs: StyleRun[] = [];
  for (let x = 0; x < app.columns; x++) {
    const style = styleOf(app.cellAt(x, row));
    const continues = runs.at(-1)?.style === style;
    runs.push({ row, from: continues ? (runs.pop() as StyleRun).from : x, to: x, style });
  }
  return runs.filter((run) => run.style);
}

/** The text, styles and cursor that an app shows. */
export function captureScreen(app: TestApp): Screen {
  const { columns, rows, cursor } = app;
  return {
    columns,
    rows,
    cursor: cursor && `${cursor.x},${cursor.y}`,
    lines: trimLines(app.text().split('\n')),
    styles: Array.from({ length: rows }, (_, row) => runsOf(app, row)).flat(),
  };
}
