import { mount } from 'inkpaw/testing';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { TextArea, type TextFieldHandle, TextInput } from './index.ts';

async function open(text: string) {
  const ref = createRef<TextFieldHandle>();
  const app = await mount(<TextInput ref={ref} autoFocus prompt="" defaultValue={text} />);
  const field = ref.current as TextFieldHandle;
  return { app, field };
}

test.each([
  ['ไม้', 'ไม'],
  ['น้ำ', 'น้'],
  ['हिन्दी', 'हिन्द'],
  ['क्ष', 'क्'],
  ['বাং', 'বা'],
  ['ខ្មែ', 'ខ្ម'],
  ['بَ', 'ب'],
  ['שָׁ', 'ש\u05b8'],
  ['ae\u0302\u0301', 'a'],
  ['a\u1112\u1161\u11ab', 'a'],
  ['a葛\u{e0100}', 'a'],
  ['a👨‍👩‍👧', 'a'],
  ['a👍🏽', 'a'],
  ['a🇯🇵', 'a'],
  ['a1\ufe0f\u20e3', 'a'],
  ['aℹ\ufe0f', 'a'],
])('Backspace on %s leaves %s', async (text, left) => {
  const { app, field } = await open(text);
  await app.press('backspace');
  expect(field.value).toBe(left);
});

test('the caret and Delete take a letter with its marks', async () => {
  const { app, field } = await open('ไม้');
  await app.press('left', 'delete');
  expect(field.value).toBe('ไ');
});

test.each([
  ['我们|喜欢|学习|中文'],
  ['请|运行|npm|然后|等待'],
  ['これ|は|日本語|の|テキスト|です'],
  ['ฉัน|ชอบ|กิน|ข้าว'],
  ['मुझे |हिन्दी |पसंद |है'],
  ['من |می\u200cخواهم |بروم'],
  ["don't |round |3.14 |in |a.|b"],
])('the word keys stop at %s', async (marked) => {
  const { app, field } = await open(marked.replaceAll('|', ''));
  const words: string[] = [];
  for (let end = field.value.length; end > 0; end = field.selectionStart) {
    await app.press('ctrl+left');
    words.unshift(field.value.slice(field.selectionStart, end));
  }
  expect(words.join('|')).toBe(marked);
  await app.press('ctrl+right');
  expect(field.value.slice(0, field.selectionStart)).toBe(words[0]?.trim());
});

test.each([
  ['我们喜欢学习中文', 7, '喜欢'],
  ['ฉันชอบกินข้าว', 3, 'ชอบ'],
  ["I don't know", 5, "don't"],
])('a double click in %s at cell %i selects %s', async (text, x, word) => {
  const { app, field } = await open(text);
  await app.doubleClick({ x, y: 0 });
  expect(text.slice(field.selectionStart, field.selectionEnd)).toBe(word);
});

test('a text area wraps as prose, and the caret waits where the next word will go', async () => {
  const app = await mount(<TextArea autoFocus minRows={1} />, { columns: 15 });
  await app.type('aaaa bbbbb  ');
  expect(app.cursor).toEqual({ x: 2, y: 2 });
  await app.type('一二三四五，六');
  expect(app.text()).toBe(screen`
    ╭─────────────╮
    │ aaaa bbbbb  │
    │ 一二三四    │
    │ 五，六      │
    ╰─────────────╯`);
});
