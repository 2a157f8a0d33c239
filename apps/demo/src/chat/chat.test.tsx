import { fileURLToPath } from 'node:url';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { DEFAULT_MODES, spawnShell } from '../../../../tests/support/pty.ts';
import { Chat } from './chat.tsx';
import { Conversation } from './conversation.ts';
import { HISTORY_LENGTH } from './script.ts';

async function open(chunksPerSecond = Infinity) {
  const chat = new Conversation(chunksPerSecond);
  const app = await mount(<Chat chat={chat} />, { columns: 80, rows: 30 });
  const send = async (text: string) => {
    await app.type(text);
    await app.press('enter');
  };
  return { app, chat, send };
}

test('a turn streams, reads a file, and goes on when its edit is approved by a click', async () => {
  const { app, send } = await open();
  await send('fix it');
  await app.waitFor('Edit src/retry.ts?');
  expect(app.text()).toContain('I am a script');
  expect(app.text()).toMatch(/\+ +await sleep\(100 \* 2 \*\* tries\)/);
  await app.click('[ Approve ]');
  await app.waitFor('第五次失败会抛出错误');
  await app.type('thanks');
  expect(app.text()).toContain('│ thanks');
});

test('Escape denies an edit, and the turn ends', async () => {
  const { app, chat, send } = await open();
  await send('fix it');
  await app.waitFor('Edit src/retry.ts?');
  await app.press('escape');
  expect(app.text()).toContain('Edit src/retry.ts: denied');
  expect(chat.isBusy).toBe(false);
});

test('a tool call unfolds, and is still open after scrolling away and back', async () => {
  const { app } = await open();
  const { y } = app.locate('Answer 500');
  await app.click({ x: 4, y: y - 2 });
  expect(app.text()).toContain('1  import { sleep }');
  await app.press('pageup', 'pageup', 'pageup');
  expect(app.text()).not.toContain('import { sleep }');
  await app.press('pagedown', 'pagedown', 'pagedown');
  expect(app.text()).toContain('import { sleep }');
});

test('older messages load above without moving the view, back to the first', async () => {
  const { app, chat } = await open();
  const loaded = chat.messages.length;
  const questions = () =>
    app
      .text()
      .match(/(?<=Question )\d+/g)
      .map(Number);
  while (chat.messages.length === loaded) {
    const [first] = questions();
    await app.wheel({ x: 5, y: 5 }, -1);
    expect(first - questions()[0]).toBeLessThanOrEqual(1);
  }
  while (chat.messages.length < HISTORY_LENGTH) await app.click({ x: 79, y: 0 });
  await app.click({ x: 79, y: 0 });
  expect(questions()[0]).toBe(1);
});

test('@ suggests files, and the script reads the one that is taken', async () => {
  const { app, send } = await open();
  await app.type('look at @cli');
  await app.waitFor(() => expect(app.text().split('\n').slice(-6).join('\n')).toContain('src/client.ts'));
  await app.press('enter');
  await send('please');
  await app.waitFor('Edit src/client.ts?');
});

test('/ and the palette run the same commands, and a stopped reply keeps what had arrived', async () => {
  const { app, send } = await open(10);
  await send('/lo');
  await app.press('enter');
  await app.waitFor('Why it backs off');
  await app.press('ctrl+p');
  await send('stop');
  await app.waitFor('Stopped');
  expect(app.text()).toContain('Why it backs off');
});

test('Ctrl+G copies the last reply, or the selection', async () => {
  const { app } = await open();
  await app.press('ctrl+g');
  expect(app.clipboard).toMatch(/^Answer 500: .*\*\*until it succeeds\*\*\.$/);
  const { y } = app.locate('Question 500');
  await app.drag({ x: 3, y }, { x: 70, y: y + 2 });
  await app.press('ctrl+g');
  expect(app.clipboard).toMatch(/^Question 500: .*\?\n\nThis script will pretend to read it\.$/);
});

test.each(['', '--inline'])(
  'npm start -- chat %s works in a terminal, and leaves it as it was',
  async (flag) => {
    const terminal = await spawnShell({ rows: 30 });
    terminal.send(
      `'${process.execPath}' '${fileURLToPath(new URL('../../start.js', import.meta.url))}' chat ${flag}\r`,
    );
    await terminal.waitFor('Ask the script');
    terminal.send('fix it');
    await terminal.waitFor('│ fix it');
    terminal.send('\r');
    await terminal.waitFor('Edit src/retry.ts?');
    terminal.send('\x0f');
    await terminal.waitFor('抛出错误');
    terminal.send('\x11');
    await terminal.waitForPrompt();
    expect(terminal.modes()).toEqual(DEFAULT_MODES);
    expect(terminal.history().match(/Question 500|I am a script|Why it backs off/g)?.length).toBe(
      flag ? 3 : undefined,
    );
  },
);
