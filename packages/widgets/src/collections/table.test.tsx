import { mount, type TestApp } from 'inkpaw/testing';
import type { ReactElement } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Table, type TableProps } from './index.ts';

interface Pet {
  readonly name: string;
  readonly age: number | null;
}

const SIZE = { columns: 26, rows: 8 };
const PETS: Pet[] = [
  { name: 'rex 10', age: 3 },
  { name: 'Ada', age: 12 },
  { name: 'rex 9', age: null },
  { name: 'Élan', age: 7 },
];

const table = (props: Partial<TableProps<Pet>> = {}): ReactElement => (
  <Table columns={['name', 'age']} rows={PETS} autoFocus {...props} />
);

const namesIn = (text: string): string[] => text.match(/rex \d+|Ada|Élan/g) ?? [];
const names = (app: TestApp): string[] => namesIn(app.text());
const selected = (app: TestApp): string[] => names(app).filter((name) => app.cellAt(name).inverse);
const header = (app: TestApp): string => app.text().split('\n')[0] ?? '';

test('text columns take the spare room, and numbers are on the right', async () => {
  const app = await mount(table(), SIZE);
  expect(app.text()).toBe(
    [
      '  name           │   age │',
      '──────────────────────────',
      '› rex 10               3',
      '  Ada                 12',
      '  rex 9',
      '  Élan                 7',
    ].join('\n'),
  );
});

describe('sorting', () => {
  test('clicks on a heading sort up, then down, then not at all', async () => {
    const app = await mount(table(), SIZE);
    await app.click('name');
    expect(header(app)).toContain('name ↑');
    expect(names(app)).toEqual(['Ada', 'Élan', 'rex 9', 'rex 10']);
    await app.click('name');
    expect(names(app)).toEqual(['rex 10', 'rex 9', 'Élan', 'Ada']);
    await app.click('name');
    expect(names(app)).toEqual(PETS.map(({ name }) => name));
  });

  test('arrows choose a column for s to sort by, and blanks come last either way', async () => {
    const onSortChange = vi.fn();
    const app = await mount(table({ onSortChange }), SIZE);
    await app.press('right', 'right', 's');
    expect(names(app)).toEqual(['rex 10', 'Élan', 'Ada', 'rex 9']);
    await app.press('s');
    expect(names(app)).toEqual(['Ada', 'Élan', 'rex 10', 'rex 9']);
    expect(onSortChange).toHaveBeenLastCalledWith({ key: 'age', direction: 'descending' });
  });

  test('a column may bring its own order, or refuse to sort', async () => {
    const compare = (a: Pet, b: Pet): number => a.name.length - b.name.length;
    const app = await mount(
      table({
        columns: [
          { key: 'name', compare },
          { key: 'age', sortable: false },
        ],
      }),
      SIZE,
    );
    await app.click('name');
    await app.click('age');
    expect(names(app)).toEqual(['Ada', 'Élan', 'rex 9', 'rex 10']);
  });

  test('the selection and the cursor stay with their row', async () => {
    const onActivate = vi.fn();
    const app = await mount(table({ onActivate }), SIZE);
    await app.click('Élan');
    await app.click('name');
    await app.press('enter');
    expect(selected(app)).toEqual(['Élan']);
    expect(onActivate.mock.calls).toEqual([[PETS[3], 3]]);
  });
});

describe('selection', () => {
  test('Shift+click takes a range, and Ctrl+click adds or removes a row', async () => {
    const onChange = vi.fn();
    const app = await mount(table({ onChange }), SIZE);
    await app.click('rex 9');
    await app.click('rex 10', { shift: true });
    await app.click('Ada', { ctrl: true });
    await app.click('Élan', { ctrl: true });
    expect(selected(app)).toEqual(['rex 10', 'rex 9', 'Élan']);
    expect(onChange).toHaveBeenLastCalledWith([0, 2, 3]);
  });

  test('Shift+arrows extend it, Ctrl+arrows pass over rows, Space toggles and Ctrl+A takes all', async () => {
    const app = await mount(table(), SIZE);
    await app.press('shift+down', 'shift+down', 'shift+down', 'shift+up', 'ctrl+down', 'ctrl+down', 'space');
    expect(selected(app)).toEqual(['rex 10', 'Ada', 'Élan']);
    await app.press('ctrl+a');
    expect(selected(app)).toHaveLength(4);
    await app.press('home');
    expect(selected(app)).toEqual(['rex 10']);
  });

  test.each([
    ['single', ['Élan']],
    ['none', []],
  ] as const)('the mode %s limits it', async (selectionMode, expected) => {
    const app = await mount(table({ selectionMode }), SIZE);
    await app.click('Ada');
    await app.click('Élan', { shift: true });
    await app.press('ctrl+a');
    expect(selected(app)).toEqual(expected);
  });

  test('with getKey it follows a row through new data', async () => {
    const keyed = (rows: Pet[]): ReactElement => (
      <Table columns={['name']} rows={rows} getKey={({ name }) => name} />
    );
    const app = await mount(keyed(PETS), SIZE);
    await app.click('Ada');
    await app.rerender(keyed(PETS.toReversed()));
    await app.press('shift+down');
    expect(selected(app)).toEqual(['Ada', 'rex 10']);
    await app.rerender(keyed([]));
    await app.press('down', 'space', 'enter');
    expect(app.text()).toContain('No rows');
  });

  test('a right click selects a row, but keeps a selection that it is part of', async () => {
    const app = await mount(table({ defaultValue: [0, 1] }), SIZE);
    await app.rightClick('Ada');
    expect(selected(app)).toEqual(['rex 10', 'Ada']);
    await app.rightClick('Élan');
    expect(selected(app)).toEqual(['Élan']);
  });

  test('a double click activates a row', async () => {
    const onActivate = vi.fn();
    const app = await mount(table({ onActivate }), SIZE);
    await app.doubleClick('Ada');
    expect(onActivate.mock.calls).toEqual([[PETS[1], 1]]);
  });

  test.each([{ value: [1] }, { defaultValue: [1], disabled: true }])(
    'with %o it stays as it is',
    async (props) => {
      const app = await mount(table(props), SIZE);
      await app.click('Élan');
      await app.press('tab', 'up');
      expect(selected(app)).toEqual(['Ada']);
    },
  );
});

describe('column widths', () => {
  test('dragging a handle resizes without sorting, and a double click fits the content', async () => {
    const onColumnResize = vi.fn();
    const app = await mount(table({ onColumnResize }), SIZE);
    await app.drag({ x: 17, y: 0 }, { x: 0, y: 0 });
    expect(header(app)).toBe('  na… │   age │');
    expect(onColumnResize).toHaveBeenLastCalledWith('name', 3);
    await app.doubleClick({ x: 6, y: 0 });
    expect(names(app)).toEqual(PETS.map(({ name }) => name));
  });

  test('Shift+arrows resize the chosen column', async () => {
    const app = await mount(table(), SIZE);
    await app.press('shift+left', 'shift+left', 'shift+left', 'shift+right');
    expect(header(app).indexOf('│')).toBe(15);
  });

  test('columns that do not fit scroll sideways, by key and by wheel', async () => {
    const app = await mount(
      table({
        columns: [
          { key: 'name', width: 22 },
          { key: 'age', width: 6 },
        ],
      }),
      SIZE,
    );
    expect(header(app)).not.toContain('age');
    await app.press('right', 'right');
    expect(app.locate('12').x).toBe(app.locate('age').x);
    await app.wheel('12', { deltaY: -3, shift: true });
    expect(names(app)).toHaveLength(4);
  });

  test('a narrow table cuts text, and never a number', async () => {
    const rows = [{ name: 'a very long name indeed', age: 1_234_567_890 }];
    const app = await mount(table({ rows }), SIZE);
    expect(app.text()).toContain('a very l…   1234567890');
  });

  test('a wrapping column makes its row higher', async () => {
    const rows = [{ name: 'a very long name indeed', age: 1 }, ...PETS.slice(1, 2)];
    const app = await mount(table({ rows, columns: [{ key: 'name', wrap: true }, 'age'] }), SIZE);
    expect(app.text().split('\n').slice(2).join('\n')).toBe(screen`
      › a very long          1
        name indeed
        Ada                 12`);
  });
});

test('of a million rows only a few are read, under a header that stays', async () => {
  const rows = Array.from({ length: 1_000_000 }, (_, index) => index);
  const getValue = vi.fn((row: number) => `#${row}`);
  const columns = [{ key: 'id', getValue }];
  const app = await mount(<Table columns={columns} rows={rows} height={6} autoFocus />, SIZE);
  await app.press('end', 'pageup');
  expect(app.cellAt('#999996').inverse).toBe(true);
  await app.wheel('#999996', -2);
  expect(header(app)).toContain('id');
  expect(app.text()).toContain('#999990');
  expect(new Set(getValue.mock.calls.flat()).size).toBeLessThan(150);
});

test('a heading shows hover, press and focus without colour', async () => {
  const app = await mount(table(), { ...SIZE, colorLevel: 0 });
  await app.press('right');
  await app.hover('age');
  expect([app.cellAt('name').underline, app.cellAt('age').underline]).toEqual([true, true]);
  await app.mouseDown('age');
  expect(app.cellAt('age').inverse).toBe(true);
});

test('a screen reader hears headings, the sort and the selection', async () => {
  const props = {
    rows: PETS.slice(0, 2),
    defaultValue: [1],
    defaultSort: { key: 'age', direction: 'descending' },
  } as const;
  const app = await mount(table(props), { isScreenReaderEnabled: true });
  expect(app.text()).toBe(screen`
    table: (multiselectable) row: columnheader: name columnheader: age, sorted
    descending
    row: (selected) Ada 12
    row: rex 10 3`);
});

test('sorting a long table, with a row selected, orders little more than what shows', async () => {
  const count = 100_000;
  const rows = Array.from({ length: count }, (_, at) => ({ rank: (at * 7919 + 5) % count }));
  let comparisons = 0;
  const compare = (a: { rank: number }, b: { rank: number }): number => {
    comparisons++;
    return a.rank - b.rank;
  };
  const app = await mount(<Table autoFocus columns={[{ key: 'rank', compare }]} rows={rows} height={5} />);
  await app.press('down', 'down', 's', 'ctrl+a');
  expect(app.text().match(/\d+/g)).toEqual(['0', '1', '2']);
  expect(comparisons).toBeLessThan(count * 8);
});
