import { Box, renderToString, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import type { ReactNode } from 'react';
import { expect, test, vi } from 'vitest';
import { Button, ProgressBar, TextInput } from '../index.ts';
import { Table, type TableProps } from './index.ts';

interface Job {
  readonly name: string;
  readonly done: number;
}

const JOBS: Job[] = [
  { name: 'build', done: 50 },
  { name: 'test', done: 0 },
];

const table = (render: (job: Job) => ReactNode, props: Partial<TableProps<Job>> = {}) => (
  <Table rows={JOBS} columns={['name', { key: 'done', width: 12, render }]} {...props} />
);

test('a progress bar fills its column, and the selection leaves it readable', async () => {
  const jobs = table(({ done }) => <ProgressBar value={done} />);
  const app = await mount(jobs, { columns: 30 });
  await app.click('build');
  expect(app.text()).toMatch(/build +\S{7} {2}50%\n +test +\S{7} {3}0%/);
  expect([app.cellAt('build').inverse, app.cellAt(app.locate('50%').x - 2, 2).inverse]).toEqual([
    true,
    false,
  ]);
  expect(app.cellAt(29, 2).inverse).toBe(false);
  expect(renderToString(jobs)).toContain('50%');
});

const Label = ({ name }: Job) => <Text>{name} takes a long time</Text>;
const Bare = ({ name }: Job) => `${name} takes a long time`;

test.each([Label, Bare])("a component that draws text is cut, and takes the row's look", async (Cell) => {
  const app = await mount(
    table((job) => <Cell {...job} />, { defaultValue: [0] }),
    { columns: 30 },
  );
  expect(app.cellAt('build takes…').inverse).toBe(true);
});

test('one component may draw a box in some rows and a string in others, and change its mind', async () => {
  const Status = ({ isBusy }: { isBusy: boolean }) =>
    isBusy ? (
      <Box>
        <Text>busy</Text>
      </Box>
    ) : (
      'idle'
    );
  const app = await mount(table(({ done }) => <Status isBusy={done > 0} />));
  expect(app.text()).toMatch(/busy.*idle/s);
  await app.rerender(table(({ done }) => <Status isBusy={done === 0} />));
  expect(app.text()).toMatch(/idle.*busy/s);
  await app.rerender(table(({ done }) => <Status isBusy={done > 0} />));
  expect(app.text()).toMatch(/busy.*idle/s);
});

test('widgets in cells take their own clicks and keys', async () => {
  const [onPress, onSortChange, onActivate] = [vi.fn(), vi.fn(), vi.fn()];
  const cell = ({ done }: Job) => (done ? <Button onPress={onPress}>Stop</Button> : <TextInput />);
  const app = await mount(table(cell, { onSortChange, onActivate }));
  await app.click('Stop');
  await app.press('enter', 'tab', 's', 'enter');
  expect(onPress).toHaveBeenCalledTimes(2);
  expect(app.text()).toContain('› s');
  expect([onSortChange.mock.calls, onActivate.mock.calls]).toEqual([[], []]);
});

test("a cell's own error is not hidden", async () => {
  const Broken = (): ReactNode => {
    throw new Error('no such job');
  };
  await expect(mount(table(() => <Broken />))).rejects.toThrow('no such job');
});

test("a column of boxes needs no width, and a row's own value may be an element", async () => {
  const columns = [
    'name',
    { key: 'done', render: ({ done }: Pick<Job, 'done'>) => <ProgressBar value={done} /> },
    'act',
  ];
  const rows = [{ name: 'build', done: 50, act: <Button label="Stop" /> }];
  const app = await mount(<Table columns={columns} rows={rows} />, { columns: 40 });
  expect(app.text()).toMatch(/build +\S{7,} {2}50% +\[ Stop \]/);
});
