// The demo's chat, as a user would run it: a long reply streams below 2,000 messages, alone and as they type.
import { setTimeout as pause } from 'node:timers/promises';
import { times } from '../scenes/content.ts';
import { type Check, typedLetters } from '../scenes/scripts.ts';
import { type Command, command } from '../setup/projects.ts';
import type { Figure } from './extras.ts';
import { percentile } from './statistics.ts';
import { Subject } from './subject.ts';

/** The reply lasts 22 seconds, so it outlasts these. */
const WATCHED_MS = 21_000;
const KEYS = 140;
const KEY_GAP_MS = 120;

const showing =
  (text: string): Check =>
  (screen) =>
    screen.text().includes(text) ? undefined : `The screen should show "${text}".`;

/** Types, and returns how long each key took to show. */
async function type(subject: Subject): Promise<number[]> {
  const latencies: number[] = [];
  for (const typed of times(KEYS, (count) => `§${typedLetters(count)}`)) {
    latencies.push(await subject.step(typed.slice(-1), showing(typed)));
    await pause(KEY_GAP_MS);
  }
  return latencies;
}

/** The percentage of a core that the chat takes for as long as `work` does, and that work's result. */
function whileStreaming<Result>(
  program: Command,
  work: (subject: Subject) => Promise<Result>,
): Promise<[load: number, result: Result]> {
  return Subject.run(program, async (subject) => {
    await subject.firstFrame({ input: () => '', expect: () => showing('Ask the script') });
    await pause(KEY_GAP_MS);
    const [start, cpuBefore] = [performance.now(), subject.threadCpuMs()];
    const result = await work(subject);
    return [(100 * (subject.threadCpuMs() - cpuBefore)) / (performance.now() - start), result];
  });
}

async function figuresOf(name: string, flags: string[], isDevelopment: boolean): Promise<Figure[]> {
  const program = { ...command('inkpaw', 'demo/main', 'chat', '--long', ...flags), isDevelopment };
  const [alone] = await whileStreaming(program, () => pause(WATCHED_MS));
  const [withKeys, latencies] = await whileStreaming(program, type);
  const load = { unit: '% of a core', limit: 15 };
  return [
    { name: `${name}: CPU while a reply streams`, value: alone, ...load },
    { name: `${name}: the same while the user types`, value: withKeys, ...load },
    {
      name: `${name}: a key is on screen, 95th percentile`,
      value: percentile(latencies, 0.95),
      unit: ' ms',
      limit: 16,
    },
  ];
}

export async function chat(): Promise<Figure[]> {
  return [
    ...(await figuresOf('chat', [], false)),
    ...(await figuresOf('chat, inline', ['--inline'], false)),
    ...(await figuresOf('chat, development build', [], true)),
  ];
}
