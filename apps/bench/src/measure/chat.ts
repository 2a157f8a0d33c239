// The demo's chat, as a user would run it: a long reply streams below 2,000 messages while they type.
import { setTimeout as pause } from 'node:timers/promises';
import { times } from '../scenes/content.ts';
import { type Check, typedLetters } from '../scenes/scripts.ts';
import { command } from '../setup/projects.ts';
import type { Figure } from './extras.ts';
import { percentile } from './statistics.ts';
import { Subject } from './subject.ts';

/** The reply lasts 22 seconds, so it outlasts these. */
const KEYS = 140;
const KEY_GAP_MS = 120;

const showing =
  (text: string): Check =>
  (screen) =>
    screen.text().includes(text) ? undefined : `The screen should show "${text}".`;

function whileStreaming(name: string, flags: string[], isDevelopment: boolean): Promise<Figure[]> {
  return Subject.run(
    { ...command('inkpaw', 'demo/main', 'chat', '--long', ...flags), isDevelopment },
    async (subject) => {
      await subject.firstFrame({ input: () => '', expect: () => showing('Ask the script') });
      await pause(KEY_GAP_MS);
      const [start, cpuBefore] = [performance.now(), subject.threadCpuMs()];
      const latencies: number[] = [];
      for (const typed of times(KEYS, (count) => `§${typedLetters(count)}`)) {
        latencies.push(await subject.step(typed.slice(-1), showing(typed)));
        await pause(KEY_GAP_MS);
      }
      const load = (subject.threadCpuMs() - cpuBefore) / (performance.now() - start);
      return [
        { name: `${name}: CPU while a reply streams`, value: load * 100, unit: '% of a core', limit: 15 },
        {
          name: `${name}: a key is on screen, 95th percentile`,
          value: percentile(latencies, 0.95),
          unit: ' ms',
          limit: 16,
        },
      ];
    },
  );
}

export async function chat(): Promise<Figure[]> {
  return [
    ...(await whileStreaming('chat', [], false)),
    ...(await whileStreaming('chat, inline', ['--inline'], false)),
    ...(await whileStreaming('chat, development build', [], true)),
  ];
}
