import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { type ReactElement, useState } from 'react';
import { expect, test } from 'vitest';
import { prepareStory } from '../../stories/story.ts';
import type { Args, StoryObj } from '../../types.ts';
import { Controls } from './controls.tsx';
import { inferControls } from './infer-controls.ts';

/** The controls of a story, under a line that shows what has been edited. */
function show(annotations: StoryObj) {
  const story = prepareStory('Example', annotations, { title: 'Example', component: Text }, {});
  function Panel(): ReactElement {
    const [edits, setEdits] = useState<Args>({});
    return (
      <Box flexDirection="column" height={10}>
        <Text>{JSON.stringify(edits)}</Text>
        <Controls story={story} edits={edits} onChange={setEdits} />
      </Box>
    );
  }
  return mount(<Panel />, { columns: 60, rows: 10 });
}

test('controls are inferred from values, unless argTypes say otherwise', () => {
  const args = {
    label: 'a',
    borderColor: 'red',
    size: 1,
    isOn: true,
    items: ['a'],
    kind: 'x',
    hidden: 1,
    onPress() {},
    icon: <Text />,
  };
  const argTypes = {
    kind: { options: ['x'] },
    hidden: { control: false },
    volume: { control: 'range' },
  } as const;
  expect(Object.fromEntries(inferControls({ args, argTypes }).map(({ name, type }) => [name, type]))).toEqual(
    {
      label: 'text',
      borderColor: 'color',
      size: 'number',
      isOn: 'boolean',
      items: 'object',
      kind: 'select',
      volume: 'range',
    },
  );
});

test('a number keeps its last good value while the text makes no sense', async () => {
  const app = await show({ args: { size: 4 } });
  await app.press('tab', 'up');
  await app.type('.5x');
  expect(app.text()).toMatch(/{"size":5.5}.*5\.5x +not a number/s);
  await app.click('Reset args');
  expect(app.text()).toMatch(/^{}\nsize .*4$/);
});

test('a switch, a slider and a select are set by keys', async () => {
  const app = await show({
    args: { isOn: false, volume: 2, limit: 10 },
    argTypes: {
      volume: { control: { type: 'range', min: 0, max: 10, step: 2 } },
      limit: { options: [10, null] },
    },
  });
  await app.press('tab', 'space', 'tab', 'right', 'tab', 'enter', 'down', 'enter');
  expect(app.text()).toContain('{"isOn":true,"volume":4,"limit":null}');
});

test('a colour is picked or typed', async () => {
  const app = await show({ args: { color: 'red' } });
  await app.click({ testID: 'swatch-cyan' });
  expect(app.text()).toContain('{"color":"cyan"}');
  await app.click({ testID: 'control-color' });
  await app.press('end', 'ctrl+u');
  await app.type('#f80');
  expect(app.text()).toContain('{"color":"#f80"}');
});

test('an object is edited as JSON', async () => {
  const app = await show({ args: { items: [1] } });
  await app.press('tab', 'left');
  await app.type(',');
  expect(app.text()).toMatch(/^{}.*not JSON/s);
  await app.type('2');
  expect(app.text()).toContain('{"items":[1,2]}');
});
