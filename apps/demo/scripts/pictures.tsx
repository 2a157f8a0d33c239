// Makes the pictures in docs/pictures by using the built package's demo as a person would.
import { mkdir, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { mount, type TestApp } from 'inkpaw/testing';
import { Chat } from '../src/chat/chat.tsx';
import { Conversation } from '../src/chat/conversation.ts';
import { Tour } from '../src/tour/tour.tsx';
import { filesPicture } from './files-picture.tsx';

const SCENES: Record<string, (app: TestApp) => Promise<void>> = {
  async demo(app) {
    await app.click('Board');
    await app.mouseDown('Draw the waveform');
    await app.hover({ x: 41, y: 14 });
  },
  async 'demo-buttons'(app) {
    const more = app.locate('More');
    await app.wheel(more, -40);
    await app.hover('Less');
    await app.doubleClick(more);
  },
  async 'demo-menu'(app) {
    await app.click('Menu');
    await app.click('Hovering');
    await app.hover('Dragging');
  },
  async 'demo-grid'(app) {
    await app.click('Grid');
  },
  async 'demo-canvas'(app) {
    await app.click('Canvas');
    await app.drag({ x: 54, y: 4 }, { x: 58, y: 6 });
    await app.drag({ x: 58, y: 6 }, { x: 62, y: 4 });
    await app.hover({ x: 8, y: 11 });
  },
};

const { values } = parseArgs({ options: { out: { type: 'string' }, light: { type: 'boolean' } } });
const folder = values.out ?? resolve(import.meta.dirname, '../../../docs/pictures');
const theme = values.light ? 'light' : 'dark';
await mkdir(folder, { recursive: true });
for (const [name, play] of Object.entries(SCENES)) {
  const app = await mount(<Tour />, { columns: 80, rows: 24, colorScheme: theme });
  await play(app);
  await writeFile(resolve(folder, `${name}.svg`), app.svg({ title: 'npm start', theme }));
  await app.unmount();
}
const chat = await mount(<Chat chat={new Conversation(Infinity)} />, {
  columns: 88,
  rows: 29,
  colorScheme: theme,
});
await chat.type('Why does @src/retry.ts hammer the server?');
await chat.press('enter');
await chat.waitFor('Approve');
await chat.type('Looks right. Next, cover the new case in @retry');
await chat.waitFor('src/retry.test.ts');
await writeFile(resolve(folder, 'chat.svg'), chat.svg({ title: 'npm start -- chat', theme }));
await chat.unmount();
await writeFile(resolve(folder, 'files.svg'), await filesPicture(theme));
