import fc from 'fast-check';
import { test } from 'vitest';
import { anySteps, HistoryWalk } from '../support/history-walk.ts';
import { numbered } from '../support/terminal-rig.ts';
import { startPuppet } from './puppet.ts';
import { Tmux } from './tmux.ts';
import { Xterm } from './xterm.ts';

const puppets = fc.record({
  earlier: fc.integer({ min: 1, max: 20 }),
  scrollbackDelay: fc.constantFrom(0, Infinity),
  hasMouse: fc.boolean(),
});

test.each([
  ['tmux', Tmux],
  ['xterm', Xterm],
])('in %s, no frames, text or resizes harm history or leave a ghost', async (_name, Terminal) => {
  const terminal = await Terminal.open();
  const property = fc.asyncProperty(puppets, anySteps, async (options, steps) => {
    const stage = await startPuppet(terminal, options);
    const walk = new HistoryWalk(stage, numbered('old', options.earlier), options.scrollbackDelay === 0);
    // tmux pushes the top of a rewrapped frame out even when there is room below it.
    await walk.run(steps, terminal instanceof Xterm);
  });
  // A failed walk leaves its app running, so it cannot be shrunk.
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS) || 8, endOnFailure: true });
});
