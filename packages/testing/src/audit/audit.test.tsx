import { Box, Layer, ScrollView, Static, Text, useClick, useDrag, useFocus, useInput, useKey } from 'inkpaw';
import { Button, Dialog } from 'inkpaw/widgets';
import { useRef } from 'react';
import { describe, expect, test } from 'vitest';
import { mount } from '../mount.ts';

async function audit(node, options) {
  const app = await mount(node, { columns: 40, rows: 10, ...options });
  const findings = await app.audit();
  await app.unmount();
  return findings;
}
const rulesOf = async (node, options) => (await audit(node, options)).map(({ rule }) => rule);
const nothing = () => {};

describe('contrast', () => {
  test('names the text, its place and its colours, once for each pair', async () => {
    const faint = (
      <Text>
        Read <Text color="#dddddd">the small print</Text> or <Text color="#dddddd">not</Text>
      </Text>
    );
    expect(await audit(faint, { colorScheme: 'light' })).toEqual([
      {
        rule: 'contrast',
        message:
          '"the small print" at 5,0 has a contrast of 1.3:1 (#dddddd on a light terminal’s background), and needs 3:1.',
      },
    ]);
    expect(await audit(faint, { colorScheme: 'dark' })).toEqual([]);
    expect(await audit(faint, { colorScheme: 'light', colorLevel: 0 })).toEqual([]);
  });

  test.each([
    [
      'white on a light terminal',
      <Text key="" color="white">
        a
      </Text>,
      { colorScheme: 'light' },
    ],
    [
      'black where the scheme is unknown',
      <Text key="" color="black">
        a
      </Text>,
      {},
    ],
    [
      'default text on a light box',
      <Box key="" backgroundColor="#eeeeee">
        <Text>a</Text>
      </Box>,
      { colorScheme: 'dark' },
    ],
    [
      'inverse text',
      <Text key="" inverse color="#222222">
        a
      </Text>,
      { colorScheme: 'dark' },
    ],
    ['colours from escapes', <Text key="">{'\x1b[38;2;30;30;30ma'}</Text>, { colorScheme: 'dark' }],
    [
      'static output',
      <Static key="" items={['a']}>
        {(item) => (
          <Text key={item} color="#111111">
            {item}
          </Text>
        )}
      </Static>,
      {},
    ],
  ])('finds %s', async (_, node, options) => {
    expect(await rulesOf(node, options)).toEqual(['contrast']);
  });

  test.each(['dark', 'light'])('is quiet on ordinary Ink colours on a %s terminal', async (colorScheme) => {
    const colors = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'gray'];
    const ordinary = (
      <Box borderStyle="round" borderColor="#222222" flexWrap="wrap">
        {colors.map((color) => (
          <Text key={color} color={color}>
            {color} <Text dimColor>dim</Text> <Text inverse>inverse</Text>
          </Text>
        ))}
        <Text color="white" backgroundColor="red">
          ERROR
        </Text>
        <Text color="black" backgroundColor="green">
          PASS
        </Text>
        <Text color="#777777" backgroundColor="#808080">
          ▁▂▃
        </Text>
        <Box aria-state={{ disabled: true }}>
          <Text color="#777777" backgroundColor="#808080">
            off
          </Text>
        </Box>
      </Box>
    );
    expect(await audit(ordinary, { colorScheme })).toEqual([]);
  });
});

describe('mouse-only', () => {
  function Delete() {
    return <Text onClick={nothing}>Delete</Text>;
  }
  function Hooked({ hook }) {
    const ref = useRef(null);
    hook(ref, nothing);
    return <Text ref={ref}>Handle</Text>;
  }
  function Row({ onChoose }) {
    return <Text onClick={onChoose}>Row</Text>;
  }

  test('names the control and its component, whatever keys the rest of the app has', async () => {
    function App() {
      useKey('q', nothing);
      return (
        <Box gap={1}>
          <Button label="Save" />
          <Delete />
        </Box>
      );
    }
    expect(await audit(<App />)).toEqual([
      {
        rule: 'mouse-only',
        message: expect.stringMatching(/^"Delete" at 9,0, in Delete, takes the mouse but no keys/),
      },
    ]);
  });

  test('finds what hooks attach, and what is in a scroll view or a dialog', async () => {
    expect(await rulesOf(<Hooked hook={useClick} />)).toEqual(['mouse-only']);
    expect(await rulesOf(<Hooked hook={(ref) => useDrag(ref, {})} />)).toEqual(['mouse-only']);
    expect(
      await rulesOf(
        <ScrollView height={1}>
          <Delete />
          <Text>more</Text>
        </ScrollView>,
      ),
    ).toEqual(['mouse-only']);
    expect(
      await rulesOf(
        <Box height={9}>
          <Dialog open title="Sure?">
            <Delete />
          </Dialog>
        </Box>,
      ),
    ).toEqual(['mouse-only']);
  });

  test('is quiet where the control can be focused, or its author listens to keys', async () => {
    function Focusable() {
      useFocus();
      return <Text onClick={nothing}>One</Text>;
    }
    function List() {
      useInput(nothing);
      return <Row onChoose={nothing} />;
    }
    const hoverOnly = <Text onMouseEnter={nothing}>Tip</Text>;
    expect(
      await audit(
        <Box gap={1}>
          <Focusable />
          <List />
          {hoverOnly}
        </Box>,
      ),
    ).toEqual([]);
  });
});

describe('overlap', () => {
  const over = (props) => (
    <Box>
      <Text>Underneath</Text>
      <Box position="absolute" left={2} {...props}>
        <Text>ON TOP</Text>
      </Box>
    </Box>
  );

  test('names both texts', async () => {
    expect(await audit(over())).toEqual([
      { rule: 'overlap', message: expect.stringContaining('"ON TOP" at 2,0 is drawn over "Underneath"') },
    ]);
  });

  test('finds a text that spills out of its box', async () => {
    const spilling = (overflow) => (
      <Box flexDirection="column">
        <Box height={1} overflow={overflow} flexDirection="column">
          <Box flexShrink={0}>
            <Text>{'one\ntwo'}</Text>
          </Box>
        </Box>
        <Text>next</Text>
      </Box>
    );
    expect(await rulesOf(spilling('visible'))).toEqual(['overlap']);
    expect(await rulesOf(spilling('hidden'))).toEqual([]);
  });

  test('is quiet on a layer, an opaque box, a hidden box and a title over a rule', async () => {
    const layer = (
      <Box>
        <Text>Underneath</Text>
        <Layer anchor={{ x: 0, y: 0 }} placement="over">
          <Text>ON TOP</Text>
        </Layer>
      </Box>
    );
    const title = (
      <Box>
        <Text>──────────</Text>
        <Box position="absolute" left={2}>
          <Text>Title</Text>
        </Box>
      </Box>
    );
    for (const node of [layer, title, over({ backgroundColor: 'red' }), over({ display: 'none' })])
      expect(await rulesOf(node)).toEqual([]);
  });
});
