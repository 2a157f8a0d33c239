import fc from 'fast-check';
import { Box, Canvas, Static, Text, Transform, useClipboard, useInput, useTitle } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { type ReactElement, useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { DEFAULT_MODES, Emulator } from '../support/emulator.ts';
import { renderOn } from './emulated.ts';

const ESCAPES = [
  '\x1b[2J\x1b[3J\x1b[H',
  '\x1b[5A',
  '\x1bc',
  '\x1bM',
  '\x1b(0',
  '\x1b[?1049h',
  '\x1b[?1003h',
  '\x1b[>1u',
  '\x1b[>4;2m',
  '\x1b[6n',
  '\x1b]52;c;aGk=\x07',
  '\x1b]0;title\x1b\\',
  '\x1b]8;;https://a\x1b[2J\x07',
  '\x1bP$q"p\x1b\\',
  '\x1b_Ga=d\x1b\\',
  '\x9b2J',
  '\x9d52;c;aGk=\x9c',
];
const FRAGMENTS = [
  ...'\x1b\x07\x08\x0b\x0c\x0e\r\x00\x7f\x85\x9b\x9c[];?m2Ja',
  '\x1b[31m',
  '\x1b]8;;',
  '\ud83d',
];

/** Every place where an app shows a string that it did not write. */
function Everywhere({ text }: { text: string }): ReactElement {
  useTitle(text);
  return (
    <>
      <Static items={[text]}>{(item) => <Text key="only">{item}</Text>}</Static>
      <Text>{text}</Text>
      <Text href={text}>link</Text>
      <Transform transform={(line) => line + text}>
        <Text>changed</Text>
      </Transform>
      <Canvas width={20} height={1} draw={(context) => context.text(0, 0, text)} />
      <Box>
        {[...text].map((character, index) => (
          <Text key={index}>{character}</Text>
        ))}
      </Box>
      <Text>end</Text>
    </>
  );
}

async function expectHarmless(text: string): Promise<void> {
  const screen = new Emulator({ columns: 60, rows: 20 });
  screen.write('$ app\n');
  const app = renderOn(screen, <Everywhere text={text} />);
  await app.waitUntilRenderFlush();
  expect(screen.modes()).toEqual({ ...DEFAULT_MODES, cursorVisible: false });
  expect(screen.text()).toMatch(/^\$ app\n(.*\n)*link\nchanged.*\n(.*\n)+end$/);
  expect([screen.clipboard, screen.stdin.read(), screen.cursor()]).toEqual([
    undefined,
    null,
    { x: 0, y: screen.find('end').y + 1 },
  ]);
  expect(screen.output).not.toMatch(/[\x00-\x06\x0b\x0c\x0e-\x1a\x7f-\x9f]|\x1b[^[\]\\]|\x1b\[[23]J/);
  app.unmount();
}

describe('a string from outside moves no cursor, sets no mode and asks nothing', () => {
  test.each(ESCAPES)('%j', (sequence) => expectHarmless(`a${sequence}b`));

  test('whatever it is made of', async () => {
    const text = fc.string({ unit: fc.constantFrom(...ESCAPES, ...FRAGMENTS), maxLength: 8 });
    const numRuns = Number(process.env.FUZZ_RUNS) || 100;
    await fc.assert(fc.asyncProperty(text, expectHarmless), { seed: 5, numRuns });
  });

  test.each([false, true])('nor as the message of an error (full screen: %s)', async (alternateScreen) => {
    function Broken(): never {
      throw new Error(`bad name ${ESCAPES.join('')}`);
    }
    const screen = new Emulator();
    screen.write('$ app\n');
    await expect(renderOn(screen, <Broken />, { alternateScreen }).waitUntilExit()).rejects.toThrow();
    expect(screen.history()).toMatch(/^\$ app\n.*bad name/s);
    expect([screen.modes(), screen.clipboard, screen.title]).toEqual([DEFAULT_MODES, undefined, '']);
  });
});

test('copied text reaches the clipboard whole, and nothing else', async () => {
  const text = ESCAPES.join('');
  function Copier(): null {
    const { copy } = useClipboard();
    useEffect(() => void copy(text), [copy]);
    return null;
  }
  const screen = new Emulator();
  await renderOn(screen, <Copier />).waitUntilRenderFlush();
  expect([screen.clipboard, screen.title, screen.modes().mouse]).toEqual([text, '', 'none']);
});

test('a lone surrogate in text and invalid UTF-8 from the keyboard show as U+FFFD', async () => {
  function Echo(): ReactElement {
    const [typed, setTyped] = useState('');
    useInput((input) => setTyped((before) => before + input));
    return <Text>{`a\ud83db ${typed}`}</Text>;
  }
  const screen = new Emulator();
  renderOn(screen, <Echo />);
  screen.send(Uint8Array.of(0x63, 0xff, 0x64));
  await screen.waitFor('d');
  expect(screen.text()).toBe('a\ufffdb c\ufffdd');
});

test('text and links add no markup to a screenshot', async () => {
  const markup = '"></text><script>alert(1)</script>\uffff';
  const app = await mount(<Text href={`javascript:${markup}`}>{markup}</Text>);
  const svg = app.svg({ title: markup });
  expect(svg).toContain('&lt;script');
  expect(svg).not.toMatch(/<script|javascript:|\uffff/);
  await app.unmount();
});
