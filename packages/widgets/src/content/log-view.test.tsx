import { Box, type LogEntry, Text, useLogger } from 'inkpaw';
import { mount, type TestApp } from 'inkpaw/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { type LogFilter, LogView, type LogViewProps } from './index.ts';
import { SAMPLE_ENTRIES } from './logs/sample-entries.fixture.ts';

const open = (props: LogViewProps = {}): Promise<TestApp> =>
  mount(<LogView autoFocus entries={SAMPLE_ENTRIES} {...props} />, { columns: 64 });

/** The minute of each entry on screen. */
const minutes = (app: TestApp): number[] =>
  [...app.text().matchAll(/^09:(\d\d):07/gm)].map(([, at]) => Number(at));

const run = (from: number, to: number): LogEntry[] =>
  Array.from({ length: to - from }, (_, at) => ({
    id: from + at,
    time: 0,
    level: 'info',
    category: undefined,
    text: `entry ${from + at}.`,
  }));

beforeEach(() => {
  vi.setSystemTime(new Date(2026, 2, 1, 9, 31));
});
afterEach(() => {
  vi.useRealTimers();
});

test('shows time, level, category and text under its filters', async () => {
  expect((await open()).text()).toBe(screen`
    l all levels  c all categories  t any time  / search         5/5
    09:00:07 INFO  Listening on port 3000
    09:05:07 DEBUG [db:query] select * from users
    09:10:07 INFO  [http] GET /users 200
    09:20:07 WARN  [db] Slow query: 840 ms
    09:30:07 ERROR [http] POST /login 500`);
});

test.each<[LogFilter, number[]]>([
  [{ level: 'warn' }, [20, 30]],
  [{ category: 'db' }, [5, 20]],
  [{ category: 'd' }, []],
  [{ text: 'USERS http' }, [10]],
  [{ since: '-15m' }, [20, 30]],
  [{ until: '-0h25m' }, [0, 5]],
  [{ since: '9:05', until: '09:10' }, [5, 10]],
  [{ since: '2026-03-01 09:10:08', until: '2026-03-01' }, [20, 30]],
  [{ since: new Date(2026, 2, 1, 9, 25).toISOString() }, [30]],
  [{ until: new Date(2026, 2, 1, 9, 6) }, [0, 5]],
  [{ level: 'info', category: 'db' }, [20]],
])('the filter %j', async (filter, expected) => {
  expect(minutes(await open({ filter }))).toEqual(expected);
});

test.each(['yesterday', '25:00', '2026-02-30'])(
  'says that %s is no time, and goes on showing entries',
  async (since) => {
    const app = await open({ filter: { since } });
    expect(app.text()).toContain(`"${since}" is not a time.`);
    expect(minutes(app)).toHaveLength(5);
  },
);

test('entries age out of a relative window', async () => {
  const app = await open({ filter: { since: '-15m' } });
  vi.setSystemTime(new Date(2026, 2, 1, 9, 40));
  await app.advanceTime(1000);
  expect(minutes(app)).toEqual([30]);
});

test('filters by keyboard', async () => {
  const app = await open();
  await app.press('l');
  expect(minutes(app)).toEqual([0, 10, 20, 30]);
  await app.press('C');
  expect(minutes(app)).toEqual([10, 30]);
  await app.write('/login\r');
  expect(minutes(app)).toEqual([30]);
  await app.press('escape');
  await app.write('t9:05..9:10\r');
  expect(minutes(app)).toEqual([5, 10]);
  await app.type('/nothing');
  expect(app.text()).toContain('No entries match');
  await app.press('escape');
  expect(app.text()).toContain('t 9:05..9:10  / search');
});

test('filters by mouse', async () => {
  const onFilterChange = vi.fn();
  const app = await open({ autoFocus: false, onFilterChange });
  await app.click('all categories');
  expect(minutes(app)).toEqual([5, 20]);
  await app.click('search');
  await app.type('slow');
  await app.click('any time');
  await app.type('-1h');
  await app.rightClick('all levels');
  expect(onFilterChange).toHaveBeenLastCalledWith({
    category: 'db',
    text: 'slow',
    since: '-1h',
    level: 'error',
  });
  expect(app.cursor).toBeUndefined();
});

test('follows new entries, but keeps the place of a reader who scrolled up while old ones go', async () => {
  const view = (entries: LogEntry[]) => <LogView autoFocus toolbar={false} height={3} entries={entries} />;
  const app = await mount(view(run(0, 5000)));
  await app.rerender(view(run(10, 5010)));
  expect(app.text()).toContain('entry 5009.');
  await app.wheel('entry 5009.', -2);
  const reading = app.text().match(/entry \d+/g);
  await app.rerender(view(run(50, 5050)));
  expect(app.text().match(/entry \d+/g)).toEqual(reading);
  await app.press('end');
  expect(app.text()).toContain('entry 5049.');
});

test('shows what the app logs, line by line and without its escapes', async () => {
  function App() {
    const logger = useLogger('net');
    return (
      <Box flexDirection="column" height={6}>
        <Text onClick={() => logger.warn('retry %d\x1b[2J\nsoon', 2)}>Send</Text>
        <LogView toolbar={false} flexGrow={1} />
      </Box>
    );
  }
  const app = await mount(<App />);
  expect(app.text()).toContain('No log entries');
  await app.click('Send');
  expect(app.text()).toBe(screen`
    Send
    09:31:00 WARN  [net] retry 2
                   soon`);
});

test('disabled, it is dim and its filters stay as they are', async () => {
  const onFilterChange = vi.fn();
  const app = await open({ disabled: true, onFilterChange });
  await app.click('all levels');
  await app.press('tab', 'l');
  expect(onFilterChange).not.toHaveBeenCalled();
  expect([app.cellAt('all levels').dimColor, app.cellAt(0, 1).dimColor]).toEqual([true, true]);
});
