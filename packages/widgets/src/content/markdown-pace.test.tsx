import { render } from 'inkpaw';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { Markdown } from './index.ts';

test('the chunks between two frames are never rendered', async () => {
  const highlight = vi.fn((code: string) => code);
  const reply = (text: string) => <Markdown streaming highlight={highlight}>{`~~~\n${text}`}</Markdown>;
  const screen = new Emulator();
  const { stdin, stdout } = screen;
  const app = render(reply('one'), { stdin, stdout, interactive: true, maxFps: 0.001 });
  onTestFinished(() => app.unmount());
  await screen.waitFor('one');
  for (const text of ['one two', 'one two three']) app.rerender(reply(text));
  await app.waitUntilRenderFlush();
  await screen.waitFor('one two three');
  expect(highlight.mock.calls.map(([code]) => code)).toEqual(['one', 'one two three']);
});
