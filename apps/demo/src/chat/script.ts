/** What a message says. No model is behind it: every reply comes from this file. */
export type Content =
  | { readonly kind: 'user'; readonly text: string }
  | { readonly kind: 'reply'; readonly text: string }
  | { readonly kind: 'tool'; readonly path: string; readonly output: string }
  | { readonly kind: 'edit'; readonly path: string; readonly before: string; readonly after: string };

export const FILES = ['README.md', 'package.json', 'src/client.ts', 'src/retry.ts', 'src/retry.test.ts'];

const BEFORE = `import { sleep } from './time.ts';

/** Runs a task until it succeeds. */
export async function retry<T>(task: () => Promise<T>) {
  for (let tries = 1; ; tries++) {
    try {
      return await task();
    } catch (error) {
      await sleep(100);
    }
  }
}
`;

const AFTER = BEFORE.replace('sleep(100);', 'sleep(100 * 2 ** tries);\n      if (tries === 5) throw error;');

const REPORT = `## Why it backs off

A server that is *already* struggling gets **more** requests from clients that retry at once, so each
attempt now waits twice as long. See \`retry()\` and the [guide](https://example.com/retries).

| Attempt | Waits | Then |
|---|--:|---|
| 1 to 4 | 200 to 1,600 ms | Tries again |
| 5 | 3,200 ms | Throws the last error |

\`\`\`ts
const user = await retry(() => fetch('/api/user')); // at most five requests
\`\`\`

- Callers need no change
- 重试间隔为 0.2~3.2 秒，**注意：**第五次失败会抛出错误
`;

const reply = (text: string): Content => ({ kind: 'reply', text });

/** A question, and about 20 KB of every kind of block. */
export const LONG_TURN: Content[] = [
  { kind: 'user', text: 'Tell me everything.' },
  reply(`${`${REPORT}\n`.repeat(Math.ceil(20_000 / REPORT.length))}That is all.`),
];

/** The turn that answers anything. It stops at an edit that is denied. */
export function answer(question: string): Content[] {
  const path = FILES.find((file) => question.includes(`@${file}`) && file.endsWith('.ts')) ?? 'src/retry.ts';
  return [
    { kind: 'user', text: question },
    reply(`I am a **script**, not a model, so I always find the same bug. Let me look at \`${path}\`.`),
    { kind: 'tool', path, output: BEFORE },
    reply('It retries *forever*, and never slows down. This makes it back off and give up:'),
    { kind: 'edit', path, before: BEFORE, after: AFTER },
    reply(REPORT),
  ];
}

export const HISTORY_LENGTH = 2000;

/** An earlier message, by its place in the history. */
export function earlier(index: number): Content {
  const turn = Math.floor(index / 4) + 1;
  const path = FILES[2 + (turn % 3)] ?? '';
  if (index % 4 === 0) return { kind: 'user', text: `Question ${turn}: what does @${path} do?` };
  if (index % 4 === 1) return reply('This script will pretend to read it.');
  if (index % 4 === 2) return { kind: 'tool', path, output: BEFORE };
  return reply(`Answer ${turn}: \`${path}\` runs a task **until it succeeds**.`);
}
