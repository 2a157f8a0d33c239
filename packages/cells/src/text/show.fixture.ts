import { CellBuffer } from '../buffer.ts';
import { drawLine, NO_LOOK, type StyledText, styledText, type WrapMode, wrap } from './index.ts';

/** A string as a `<Text>` without props holds it. */
export const plain = (raw: string): StyledText<null> => styledText(raw, NO_LOOK, null, 1);

/** Wrapped text on a buffer that has room for lines that overflow. */
export function paint(text: StyledText<unknown>, columns: number, mode: WrapMode = 'wrap'): CellBuffer {
  const lines = wrap(text, columns, mode);
  const area = { x: 0, y: 0, width: Math.max(1, text.width), height: lines.length };
  const buffer = new CellBuffer(area.width, area.height);
  for (const [y, line] of lines.entries()) drawLine(buffer, text, line, 0, y, area);
  return buffer;
}

/** The rows that a person sees. */
export function rows(text: StyledText<unknown>, columns: number, mode: WrapMode = 'wrap'): string[] {
  const buffer = paint(text, columns, mode);
  return Array.from({ length: buffer.height }, (_, y) => buffer.rowText(y));
}

export const WRAP_MODES: readonly WrapMode[] = [
  'wrap',
  'hard',
  'truncate',
  'truncate-end',
  'truncate-middle',
  'truncate-start',
];

/** Seeded and quick, unless `FUZZ_RUNS` asks for more. */
export const fuzzOptions = (runs: number): { seed: number; numRuns: number } => ({
  seed: 8,
  numRuns: Number(process.env.FUZZ_RUNS) || runs,
});
