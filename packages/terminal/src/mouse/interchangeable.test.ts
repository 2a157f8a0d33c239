import { EventEmitter } from 'node:events';
import fc from 'fast-check';
import { afterEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as original from 'xterm-mouse';
import { DEFAULT_MODES, Emulator } from '../../../../tests/support/emulator.ts';
import { type MouseClass, openMouse, type PublicMouse, report } from '../../../../tests/support/mouse-rig.ts';
import * as ours from './index.ts';

afterEach(() => vi.useRealTimers());

const moves = (count: number): string =>
  Array.from({ length: count }, (_, index) => report(35, index + 1)).join('');

test('the same bytes give the same events as in xterm-mouse', async () => {
  const modifiers = fc.constantFrom(0, 0, 4, 8, 16, 28);
  const cell = fc.integer({ min: 1, max: 4 });
  const sgr = (codes: number[], final: string): fc.Arbitrary<string> =>
    fc
      .tuple(fc.constantFrom(...codes), modifiers, cell, cell)
      .map(([code, held, x, y]) => `\x1b[<${code + held};${x};${y}${final}`);
  const legacy = fc
    .tuple(fc.constantFrom(0, 1, 2, 3, 32, 34, 35, 64, 65, 66, 67), modifiers, cell, cell)
    // xterm-mouse does not know the legacy wheel with a modifier held.
    .filter(([code, held]) => code < 64 || held === 0)
    .map(([code, held, x, y]) => `\x1b[M${String.fromCharCode(32 + code + held, 32 + x, 32 + y)}`);
  const piece = fc.oneof(
    sgr([0, 1, 2, 128, 129, 130], 'M'),
    sgr([0, 1, 2, 3, 32, 128, 129, 130], 'm'),
    sgr([32, 33, 34, 35, 64, 65, 66, 67, 160, 162], 'M'),
    legacy,
    fc.constantFrom('q', 'é', '\x1b[A', '\x1b[I'),
  );
  const reads = fc.array(
    fc.uniqueArray(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('')),
  );

  const property = fc.asyncProperty(reads, fc.nat(2), async (chunks, clickDistanceThreshold) => {
    const run = async (Class: MouseClass): Promise<unknown> => {
      const { mouse, events, send } = openMouse(Class, { clickDistanceThreshold });
      await send(...chunks);
      mouse.destroy();
      return { events, position: mouse.getLastPosition() };
    };
    expect(await run(ours.Mouse)).toEqual(await run(original.Mouse));
  });
  await fc.assert(property, { seed: 4, numRuns: 150 });
});

test('code typed against xterm-mouse compiles', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(original).sort());
  expect(ours.Mouse.SupportCheckResult).toEqual(original.Mouse.SupportCheckResult);
  expectTypeOf<keyof ours.Mouse>().toEqualTypeOf<keyof original.Mouse>();
  expectTypeOf<ours.MouseEvent>().toEqualTypeOf<original.MouseEvent>();
  expectTypeOf<ours.MouseOptions>().toEqualTypeOf<original.MouseOptions>();
  new ours.Mouse().on('move', (event) => expectTypeOf(event.button).toEqualTypeOf<'none'>());
  new ours.Mouse().once('error', (error) => expectTypeOf(error).toEqualTypeOf<Error>());
});

describe.each([
  ['inkpaw', ours],
  ['xterm-mouse', original],
])('%s', (_, { Mouse, MouseError }) => {
  test('enable and disable switch the terminal', () => {
    const { mouse, terminal } = openMouse(Mouse);
    mouse.enable();
    expect(terminal.output).toBe('\x1b[?1000h\x1b[?1002h\x1b[?1003h\x1b[?1006h');
    expect([mouse.isEnabled(), terminal.stdin.isRaw, terminal.stdin.readableEncoding]).toEqual([
      true,
      true,
      'utf8',
    ]);
    mouse.disable();
    expect(terminal.modes()).toEqual(DEFAULT_MODES);
    expect([mouse.isEnabled(), terminal.stdin.isRaw, terminal.stdin.isPaused()]).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('listeners outlive disable, and raw mode that was on stays on', async () => {
    const { mouse, terminal, events, send } = openMouse(Mouse);
    mouse.disable();
    terminal.stdin.setRawMode(true);
    mouse.enable();
    await send(report(0, 1));
    mouse.disable();
    expect(events).toHaveLength(1);
    expect(terminal.stdin.isRaw).toBe(true);
  });

  test('streams that are not terminals are told apart, and refused', () => {
    const { stdin: inputStream, stdout: outputStream } = new Emulator();
    expect(Mouse.isSupported(inputStream, outputStream)).toBe(true);
    outputStream.isTTY = false;
    expect(Mouse.checkSupport({ inputStream, outputStream })).toBe('output_not_tty');
    inputStream.isTTY = false;
    expect(Mouse.checkSupport({ inputStream, outputStream })).toBe('not_tty');
    expect(new Mouse({ inputStream, outputStream }).enable).toThrow(
      'Mouse events require a TTY input stream',
    );
  });

  test('a failure to enter raw mode is a MouseError', () => {
    const { stdin: inputStream, stdout: outputStream } = new Emulator();
    const setRawMode = (): never => {
      throw new Error('no raw mode');
    };
    const mouse = new Mouse({ inputStream, outputStream, setRawMode });
    expect(mouse.enable).toThrow(MouseError);
    expect(mouse.enable).toThrow('Failed to enable mouse: no raw mode');
    expect(mouse.isEnabled()).toBe(false);
  });

  test('a bare emitter with mocks will do for a stream', () => {
    const mocks = { setEncoding: vi.fn(), resume: vi.fn(), pause: vi.fn(), isTTY: true };
    const inputStream = Object.assign(new EventEmitter(), mocks) as unknown as NodeJS.ReadStream;
    const outputStream = { write: vi.fn() } as unknown as NodeJS.WriteStream;
    const setRawMode = vi.fn();
    const { mouse, events } = openMouse(Mouse, { inputStream, outputStream, setRawMode });
    inputStream.emit('data', Buffer.from(report(0, 7)));
    mouse.disable();
    expect(events).toMatchObject([{ action: 'press', x: 7, y: 1 }]);
    expect(setRawMode.mock.calls).toEqual([[true], [false]]);
  });

  test('once, off, pause and resume decide who hears', async () => {
    const { mouse, events, send } = openMouse(Mouse);
    const [once, removed] = [vi.fn(), vi.fn()];
    mouse.once('move', once);
    mouse.on('move', removed);
    mouse.off('move', removed);
    await send(report(35, 1));
    mouse.pause();
    await send(report(35, 2));
    expect([mouse.isPaused(), mouse.getLastPosition()]).toEqual([true, { x: 1, y: 1 }]);
    mouse.resume();
    await send(report(35, 3));
    expect(events.map(({ x }) => x)).toEqual([1, 3]);
    expect([once.mock.calls.length, removed.mock.calls.length]).toEqual([1, 0]);
  });

  test("a listener's error is emitted, and thrown by a stream", async () => {
    const { mouse, send } = openMouse(Mouse);
    const originalError = new Error('bad');
    mouse.on('press', () => {
      throw originalError;
    });
    const next = mouse.eventsOf('move').next();
    const [failure] = await Promise.all([next.catch((error) => error), send(report(0, 1))]);
    expect(failure).toMatchObject({ message: 'Error in mouse event stream: bad', originalError });
  });

  test.each([
    [{}, 1401],
    [{ maxQueue: 3 }, 1498],
    [{ maxQueue: 5000 }, 501],
    [{ latestOnly: true }, 1500],
  ])('after a burst of 1,500 moves, eventsOf with %j goes on at %i', async (options, x) => {
    const { mouse, send } = openMouse(Mouse);
    const events = mouse.eventsOf('move', options);
    const [first] = await Promise.all([events.next(), send(moves(1500))]);
    expect([first.value.x, (await events.next()).value.x]).toEqual([1, x]);
  });

  test('stream yields every action, and stops listening with its loop', async () => {
    const emitter = new EventEmitter();
    const { mouse, terminal } = openMouse(Mouse, { emitter });
    const types: string[] = [];
    queueMicrotask(() => terminal.click({ x: 2, y: 2 }));
    for await (const { type } of mouse.stream()) if (types.push(type) === 3) break;
    expect(types).toEqual(['press', 'release', 'click']);
    expect([emitter.listenerCount('press'), emitter.listenerCount('error')]).toEqual([1, 0]);
  });

  test('debounced moves wait for the pointer to rest', async () => {
    const { mouse, send } = openMouse(Mouse);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const next = mouse.debouncedMoveEvents({ interval: 50 }).next();
    for (const x of [1, 2, 3]) {
      await send(report(35, x));
      vi.advanceTimersByTime(49);
    }
    vi.advanceTimersByTime(1);
    expect((await next).value.x).toBe(3);
  });

  test('the waits resolve with what comes next', async () => {
    const { mouse, send } = openMouse(Mouse);
    const waits = Promise.all([mouse.waitForInput(), mouse.waitForClick(), mouse.getMousePosition()]);
    expect(mouse.getLastPosition()).toBeNull();
    await send(report(0, 1), report(0, 2, 'm'), report(35, 3), report(32, 4));
    expect(await waits).toMatchObject([{ action: 'press' }, { action: 'click', x: 2 }, { x: 3, y: 1 }]);
    expect(await mouse.getMousePosition()).toEqual({ x: 4, y: 1 });
  });

  test.each([
    ['waitForClick', 'click'],
    ['waitForInput', 'input'],
    ['getMousePosition', 'mouse position'],
  ] as const)('%s times out', async (method, subject) => {
    const wait = openMouse(Mouse).mouse[method]({ timeout: 1 });
    await expect(wait).rejects.toThrow(`Timeout waiting for ${subject} after 1ms`);
  });

  test.each<[string, (mouse: PublicMouse, signal: AbortSignal) => Promise<unknown>]>([
    ['waitForClick', (mouse, signal) => mouse.waitForClick({ signal })],
    ['waitForInput', (mouse, signal) => mouse.waitForInput({ signal })],
    ['getMousePosition', (mouse, signal) => mouse.getMousePosition({ signal })],
    ['eventsOf', (mouse, signal) => mouse.eventsOf('press', { signal }).next()],
    ['stream', (mouse, signal) => mouse.stream({ signal }).next()],
    ['debouncedMoveEvents', (mouse, signal) => mouse.debouncedMoveEvents({ signal }).next()],
  ])('%s is aborted by its signal', async (_, start) => {
    const { mouse } = openMouse(Mouse);
    const controller = new AbortController();
    const pending = start(mouse, controller.signal);
    controller.abort();
    await expect(pending).rejects.toBeInstanceOf(MouseError);
    await expect(start(mouse, controller.signal)).rejects.toThrow('The operation was aborted.');
  });
});
