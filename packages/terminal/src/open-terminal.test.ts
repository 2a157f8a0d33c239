import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { lineClicked, openRig } from '../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../tests/support/emulator.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('100 terminals in one process keep apart, and leave no listener or warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const signalListeners = process.listenerCount('SIGTERM');
  const stderr = new PassThrough();
  const apps = Array.from({ length: 100 }, (_, index) => {
    const screen = new Emulator({ columns: 20, rows: 4 });
    const rig = openRig(screen, { stderr });
    rig.terminal.setTracking('buttons');
    rig.show([`app ${index}`]);
    return { screen, rig };
  });
  const clicked = await Promise.all(apps.map(({ screen, rig }) => lineClicked(screen, rig, 'app')));
  expect(clicked).toEqual(apps.map((_, index) => `app ${index}`));
  await Promise.all(apps.map(({ rig }) => rig.terminal.close()));
  expect(warn).not.toHaveBeenCalled();
  expect([process.listenerCount('SIGTERM'), stderr.listenerCount('error')]).toEqual([signalListeners, 0]);
});

test.each(['stdin', 'stdout'] as const)('EIO on %s is a quiet hangup', async (name) => {
  const screen = new Emulator();
  const rig = openRig(screen);
  rig.terminal.setTracking('buttons');
  rig.show(['frame']);
  screen[name].destroy(Object.assign(new Error('gone'), { code: 'EIO' }));
  await screen.waitFor(() => rig.hasHungUp);
  await rig.terminal.close();
  expect(screen.stdin.isRaw).toBe(false);
});

test('any other stream error stays loud', () => {
  const screen = new Emulator();
  openRig(screen);
  expect(() => screen.stdout.emit('error', new Error('disk full'))).toThrow('disk full');
});

test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY])('a window of size %d falls back', (size) => {
  const screen = new Emulator();
  Object.assign(screen.stdout, { columns: size, rows: size });
  const rig = openRig(screen);
  rig.show(['frame']);
  expect(Number.isInteger(rig.terminal.columns * rig.terminal.rows)).toBe(true);
  expect(screen.text()).toContain('frame');
});

test('FORCE_COLOR sets the level exactly, and the option overrides it', () => {
  vi.stubEnv('FORCE_COLOR', '1');
  vi.stubEnv('COLORTERM', 'truecolor');
  expect(openRig(new Emulator()).terminal.colorLevel).toBe(1);
  expect(openRig(new Emulator(), { colorLevel: 2 }).terminal.colorLevel).toBe(2);
});

test('Ctrl+Z on a remote terminal does not stop the process that serves it', () => {
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  openRig(new Emulator()).terminal.stop();
  expect(kill).not.toHaveBeenCalled();
});
