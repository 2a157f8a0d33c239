import { Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { composeStories, type Decorator, type Meta, type StoryObj } from 'inkpaw-storybook';
import { type ReactElement, useState } from 'react';
import { expect, test } from 'vitest';

function Counter({ label, step = 1 }: { label: string; step?: number }): ReactElement {
  const [count, setCount] = useState(0);
  return <Text onClick={() => setCount(count + step)}>{`${label} ${count}`}</Text>;
}

const meta = { title: 'Forms/Counter', component: Counter, args: { label: 'Add' } } satisfies Meta<
  typeof Counter
>;
const ByTwos: StoryObj<typeof meta> = {
  args: { step: 2 },
  parameters: { columns: 12 },
  play: ({ app, args }) => app.click(args.label),
};

test('run mounts a story in its window and plays it', async () => {
  const stories = composeStories({ default: meta, ByTwos });
  expect({ ...stories.ByTwos }).toMatchObject({ id: 'forms-counter--by-twos', storyName: 'By Twos' });
  const app = await stories.ByTwos.run({ args: { label: 'More' } });
  expect([app.text(), app.columns, app.rows]).toEqual(['More 2', 12, 24]);
});

test('a story is a component, which keeps its state when an arg changes', async () => {
  const { ByTwos: Story } = composeStories({ default: meta, ByTwos });
  const app = await mount(<Story />);
  await app.click('Add');
  await app.rerender(<Story label="Sum" />);
  expect(app.text()).toBe('Sum 2');
});

test('the story’s decorators are innermost, and the preview’s outermost', async () => {
  const wrap =
    (name: string): Decorator =>
    (Story) => (
      <Text>
        {name}(<Story />)
      </Text>
    );
  const relabel: Decorator = (Story) => Story({ args: { label: 'New' } });
  const { Plain } = composeStories(
    {
      default: { ...meta, decorators: wrap('meta') },
      Plain: { decorators: [relabel, wrap('a'), wrap('b')] },
    },
    { decorators: [wrap('preview')] },
  );
  expect((await Plain.run()).text()).toBe('preview(meta(b(a(New 0))))');
});

test('render may call hooks, and a function is a story too', async () => {
  const Older = Object.assign(({ label }: { label: string }) => <Text>{useState(label)[0]}</Text>, {
    args: { label: 'Old' },
  });
  expect((await composeStories({ default: meta, Older }).Older.run()).text()).toBe('Old');
});

test('parameters merge key by key', () => {
  const { Plain } = composeStories({
    default: { ...meta, parameters: { user: { name: 'a', role: 'b' } } },
    Plain: { parameters: { user: { role: 'c' } } },
  });
  expect(Plain.parameters).toEqual({ user: { name: 'a', role: 'c' } });
});

test('excluded exports are no stories', () => {
  const stories = composeStories({ default: { ...meta, excludeStories: /Data$/ }, ByTwos, someData: [1] });
  expect(Object.keys(stories)).toEqual(['ByTwos']);
});

test('a failing step is named', async () => {
  const Failing: StoryObj = { play: ({ app, step }) => step('Saving', () => app.click('Save')) };
  await expect(composeStories({ default: meta, Failing }).Failing.run()).rejects.toThrow(/^Saving: .*Save/);
});

test.each([
  [{ default: { title: 'A' }, Empty: {} }, /Empty has nothing to show/],
  [{ default: meta, rows: [1] }, /rows is not a story/],
  [{ default: { ...meta, title: '/' } }, /A title is text/],
  [{ default: meta, Wide: { parameters: { columns: 0 } } }, /parameters.columns of "Wide"/],
  [{ default: meta, OneTwo: {}, one_two: {} }, /both get the id forms-counter--one-two/],
])('a mistake in a story file is explained (%#)', (module, message) => {
  expect(() => composeStories(module)).toThrow(message);
});
