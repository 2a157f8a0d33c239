import { expect, test } from 'vitest';
import { Display } from '../../../../../tests/support/display.ts';
import { bufferOf } from '../../../../../tests/support/terminal-rig.ts';
import { habitsFromEnvironment } from '../../resize-habits.ts';
import { TightDiff } from './tight-diff.ts';

test('only a row that got shorter is erased from its first column and written again', () => {
  const screen = new Display();
  const diff = new TightDiff({ colorLevel: 0, attributes: false }, () =>
    habitsFromEnvironment({ TERM: 'tmux' }),
  );
  const cursor = { x: 0, y: 0 };
  const show = (lines: string[]): string => {
    const bytes = diff.update(bufferOf(lines, 80), { top: 0, rows: 2, columns: 80, originRow: 0 }, cursor);
    screen.write(bytes);
    return bytes;
  };
  show(['growing', 'shrinking row']);
  const bytes = show(['growing row', 'shrinking']);
  expect(bytes).toContain('\r\x1b[Kshrinking');
  expect(bytes).not.toContain('growing');
  expect([screen.text(), screen.cursor()]).toEqual(['growing row\nshrinking', cursor]);
});
