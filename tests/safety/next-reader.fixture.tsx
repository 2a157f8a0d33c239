import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { PassThrough } from 'node:stream';
import { ReadStream } from 'node:tty';
import { render, Text, useApp, useInput, useTabProgress, useTerminalColors } from 'inkpaw';
import { type ReactElement, useState } from 'react';

const has = (flag: string): boolean => process.argv.includes(flag);
const [when, readerName = ''] = process.argv.slice(2);

function openStdin(): NodeJS.ReadStream {
  if (has('--dev-tty')) return new ReadStream(openSync('/dev/tty', 'r'));
  if (has('--stand-in')) return Object.assign(new PassThrough(), { isTTY: true }) as never;
  return process.stdin;
}

const stdin = openStdin();
const openEarlier = readerName === 'earlier' ? createInterface(stdin, process.stdout) : undefined;

/** Each asks for a line in its own way. */
const readers: Record<string, (prompt: string) => Promise<string> | string> = {
  async readline(prompt) {
    const lines = createInterface(stdin, process.stdout);
    return await lines.question(prompt).finally(() => lines.close());
  },
  inquirer: async (message) => (await import('@inquirer/prompts')).input({ message }),
  async data(prompt) {
    process.stdout.write(prompt);
    const [chunk] = await once(stdin, 'data');
    stdin.pause();
    return String(chunk).trim();
  },
  async iterator(prompt) {
    process.stdout.write(prompt);
    for await (const chunk of stdin) return String(chunk).trim();
    return '';
  },
  child: (prompt) =>
    String(
      spawnSync('sh', ['-c', `printf '${prompt}' >&2; head -1`], { stdio: [0, 'pipe', 2] }).stdout,
    ).trim(),
  earlier: async (prompt) => (await openEarlier?.question(prompt).finally(() => openEarlier.close())) ?? '',
};

let asked = 0;
const ask = async (): Promise<string | undefined> => readers[readerName]?.(`question ${++asked}? `);

function App(): ReactElement {
  const { exit, suspendTerminal } = useApp();
  const [answers, setAnswers] = useState('');
  useInput((input) => {
    if (input === 'q') exit();
    if (input === 'x') process.exit(3);
    if (input === 'u') {
      app.unmount();
      void ask().then((answer) => console.log(`got ${answer}`));
    }
    if (input === 's') void suspendTerminal(async () => setAnswers(`${answers} ${await ask()}`));
  });
  return <Text onClick={() => {}}>answers:{answers}.</Text>;
}

function Extras(): ReactElement {
  useTabProgress(0.5);
  return <Text>scheme {useTerminalColors().scheme}</Text>;
}

const app = render(
  <>
    <App />
    {has('--extras') && <Extras />}
  </>,
  { stdin, mouse: !openEarlier, alternateScreen: has('--fullscreen') },
);
if (has('--forgetful')) stdin.on('data', () => {});
if (when === 'brief') setTimeout(() => app.unmount());
await app.waitUntilExit();
if (when === 'after') console.log(`got ${await ask()}`);
// Unlike `process.stdin`, such a stream goes on reading after readline has paused it.
if (when === 'after' && has('--dev-tty')) stdin.destroy();
