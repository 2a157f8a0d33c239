import { render, Text, useInput, usePacedStore } from 'inkpaw';
import { useState } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { Emulator } from '../../../../tests/support/emulator.ts';

/** An app that has shown 0, and whose store has since been given 1, 2 and 3, each in a task of its own. */
async function afterBurst(maxFps: number) {
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  let count = 0;
  const rendered: number[] = [];
  function Count() {
    const paced = usePacedStore(subscribe, () => count);
    rendered.push(paced);
    return <Text>{paced}</Text>;
  }
  function Key() {
    const [key, setKey] = useState('');
    useInput(setKey);
    return <Text>{key}</Text>;
  }
  const screen = new Emulator();
  const { stdin, stdout } = screen;
  const app = render(
    <>
      <Count />
      <Key />
    </>,
    { stdin, stdout, interactive: true, maxFps },
  );
  onTestFinished(() => app.unmount());
  await screen.waitFor('0');
  await expect.poll(() => listeners.size).toBe(1);
  for (const next of [1, 2, 3]) {
    count = next;
    for (const listener of listeners) listener();
    await new Promise(setImmediate);
  }
  return { app, screen, rendered, listeners };
}

test.each(['waitUntilRenderFlush', 'unmount'] as const)(
  'changes between frames render nothing, and the frame of %s has the latest',
  async (draw) => {
    const { app, screen, rendered } = await afterBurst(0.001);
    expect(rendered).toEqual([0]);
    await app[draw]();
    await screen.waitFor('3');
    expect(rendered).toEqual([0, 3]);
  },
);

test('the last change of a burst gets a frame by itself', async () => {
  const { screen, rendered } = await afterBurst(10);
  await screen.waitFor('3');
  expect(rendered.at(-1)).toBe(3);
});

test('a key is drawn without them, and they are not lost', async () => {
  const { app, screen, rendered } = await afterBurst(0.001);
  screen.send('k');
  await screen.waitFor('0\nk');
  expect(rendered).toEqual([0]);
  await app.waitUntilRenderFlush();
  await screen.waitFor('3\nk');
});

test('with no limit on frames it skips none, and it unsubscribes when it unmounts', async () => {
  const { app, rendered, listeners } = await afterBurst(Infinity);
  expect(rendered).toEqual([0, 1, 2, 3]);
  app.unmount();
  await expect.poll(() => listeners.size).toBe(0);
});
