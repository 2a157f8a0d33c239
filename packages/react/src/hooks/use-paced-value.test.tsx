import { render, Text, usePacedValue } from 'inkpaw';
import { expect, onTestFinished, test } from 'vitest';
import { Emulator } from '../../../../tests/support/emulator.ts';

/** An app whose second frame is not due for minutes, which has been given 1, 2 and 3 since its first. */
async function afterBurst(isActive: boolean) {
  const seen = new Set<number>();
  function Count({ count }: { readonly count: number }) {
    const paced = usePacedValue(count, { isActive });
    seen.add(paced);
    return <Text>{paced}</Text>;
  }
  const screen = new Emulator();
  const { stdin, stdout } = screen;
  const app = render(<Count count={0} />, { stdin, stdout, interactive: true, maxFps: 0.001 });
  onTestFinished(() => app.unmount());
  await screen.waitFor('0');
  for (const count of [1, 2, 3]) app.rerender(<Count count={count} />);
  return { app, screen, seen };
}

test.each(['waitUntilRenderFlush', 'unmount'] as const)(
  'values between frames are skipped, and the frame of %s has the latest',
  async (draw) => {
    const { app, screen, seen } = await afterBurst(true);
    await app[draw]();
    await screen.waitFor('3');
    expect([...seen]).toEqual([0, 3]);
  },
);

test('while inactive it skips none', async () => {
  expect([...(await afterBurst(false)).seen]).toEqual([0, 1, 2, 3]);
});
