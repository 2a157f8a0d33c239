import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineClicked, openRig } from '../../../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../../../tests/support/emulator.ts';
import { anySteps, HistoryWalk, START, type Stage } from '../../../../../tests/support/history-walk.ts';
import { cursorOf, linesOf, type Sketch } from '../../../../../tests/support/sketch.ts';
import { numbered } from '../../../../../tests/support/terminal-rig.ts';

function stageOn(earlier: string[], scrollbackDelay: number): Stage {
  const screen = new Emulator(START);
  screen.write(earlier.map((line) => `${line}\n`).join(''));
  const rig = openRig(screen, { scrollbackDelay });
  const { terminal } = rig;
  terminal.setTracking('buttons');
  let sketch: Sketch;
  const show = () => rig.show(linesOf(sketch, terminal.columns), cursorOf(sketch));
  const located = () => screen.waitFor(() => terminal.originRow !== undefined);
  rig.resize = show;
  return {
    async act(command) {
      if ('exit' in command) {
        const last = linesOf(sketch, terminal.columns).at(-1) ?? '';
        const y = screen.lines().lastIndexOf(last);
        expect(await lineClicked(screen, rig, { x: 0, y })).toBe(last);
        return terminal.close();
      }
      if ('show' in command) sketch = command.show;
      else if ('log' in command) terminal.print(`${command.log}\n`, 'stdout');
      else terminal.printStatic(`${command.keep}\n`);
      show();
      await located();
    },
    async resize(columns, rows) {
      screen.resize(columns, rows);
      await located();
    },
    until: async (check) => check(screen.history().split('\n'), screen.lines()),
  };
}

test.each([0, Infinity])(
  'with a scrollbackDelay of %d, no frames, text or resizes harm history or leave a ghost',
  async (delay) => {
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 20 }), anySteps, async (count, steps) => {
      const earlier = numbered('old', count);
      await new HistoryWalk(stageOn(earlier, delay), earlier, delay === 0).run(steps, false);
    });
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS) || 150 });
  },
);
