// Prints, as JSON, inkpaw's own time for one change to a transcript of each given length.
import { Writable } from 'node:stream';
import { Box, render, ScrollView, Text, useInput } from 'inkpaw';
import type { ReactElement } from 'react';
import { median } from '../measure/statistics.ts';
import { Message } from '../scenes/app-trees.tsx';
import { times, VIEWPORT_ROWS, WINDOW, word } from '../scenes/content.ts';
import { inkKit } from '../scenes/ink-kit.tsx';

const WARM_UP = 150;
const STEPS = 100;

const [place, change, ...sizes] = process.argv.slice(2);
const kit = inkKit({ Box, Text, useInput });

function transcript(rows: ReactElement[], step: number): ReactElement {
  const growing = change === 'growing' && <Text>{times(step + 1, word).join(' ')}</Text>;
  if (place === 'inline')
    return (
      <Box flexDirection="column">
        {rows}
        {growing}
      </Box>
    );
  return (
    <ScrollView height={VIEWPORT_ROWS} stickToBottom>
      {rows}
      {growing}
    </ScrollView>
  );
}

async function renderTimeAmong(count: number): Promise<number> {
  const sink = new Writable({ write: (_chunk, _encoding, done) => done() });
  const stdout = Object.assign(sink, { isTTY: true, ...WINDOW });
  const row = (index: number): ReactElement => <Message key={index} kit={kit} index={index} />;
  let rows = times(count, row);
  const taken: number[] = [];
  const app = render(transcript(rows, 0), {
    stdout,
    interactive: true,
    alternateScreen: place !== 'inline',
    maxFps: Infinity,
    onRender: ({ renderTime }) => taken.push(renderTime),
  });
  for (let step = 1; step <= WARM_UP + STEPS; step++) {
    if (change === 'appending') rows = [...rows, row(rows.length)];
    app.rerender(transcript(rows, step));
    await app.waitUntilRenderFlush();
  }
  const time = median(taken.slice(-STEPS));
  app.unmount();
  return time;
}

// The first round only warms the compiler up, which would otherwise favour the later size.
await renderTimeAmong(Number(sizes[0]));
const results: number[] = [];
for (const size of sizes) results.push(await renderTimeAmong(Number(size)));
process.stdout.write(`${JSON.stringify(results)}\n`);
