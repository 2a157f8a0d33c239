import { ScrollView, Text, useKey } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from './button.tsx';
import { Collapsible } from './collapsible.tsx';

test('a click on the title opens and closes it, and one on the content does not', async () => {
  const onChange = vi.fn();
  const app = await mount(
    <Collapsible title="Read 2 files" description="0.2 s" onChange={onChange}>
      <Text>app.ts</Text>
      <Text>main.ts</Text>
    </Collapsible>,
  );
  expect(app.text()).toBe('▸ Read 2 files 0.2 s');
  await app.click('Read');
  await app.click('app.ts');
  expect(app.text()).toBe(screen`
    ▾ Read 2 files 0.2 s
      app.ts
      main.ts`);
  await app.click('▾');
  expect(onChange.mock.calls).toEqual([[true], [false]]);
});

test('it takes Right only while closed, and Left only while open', async () => {
  const heard: string[] = [];
  function Example() {
    useKey(['left', 'right', 'enter', 'space'], ({ key }) => heard.push(key));
    return (
      <Collapsible title="Details" autoFocus>
        Hidden words
      </Collapsible>
    );
  }
  const app = await mount(<Example />);
  await app.press('left', 'right', 'right');
  expect(app.text()).toContain('Hidden words');
  await app.press('left', 'enter', 'space');
  expect(app.text()).toBe('▸ Details');
  expect(heard).toEqual(['left', 'right']);
});

test('keys on a widget inside it leave it open, and a closed one has no Tab stops inside', async () => {
  const onPress = vi.fn();
  const app = await mount(
    <Collapsible title="Danger zone" autoFocus>
      <Button label="Delete" onPress={onPress} />
    </Collapsible>,
  );
  await app.press('tab', 'enter', 'tab', 'enter', 'left');
  expect(onPress).toHaveBeenCalledOnce();
  expect(app.text()).toContain('Delete');
});

test('a controlled one stays as its parent says, and a screen reader hears its state', async () => {
  const app = await mount(
    <Collapsible title="Details" value autoFocus>
      Words
    </Collapsible>,
    { isScreenReaderEnabled: true },
  );
  await app.press('enter');
  expect(app.text()).toBe('button: (expanded) Details\nWords');
});

test('opened by a key at the end of a chat, it keeps its title in view', async () => {
  const app = await mount(
    <ScrollView height={3} stickToBottom scrollbar={false}>
      <Text>{'earlier\n'.repeat(9)}</Text>
      <Collapsible title="Output" autoFocus>
        {'one\ntwo\nthree\nfour'}
      </Collapsible>
    </ScrollView>,
  );
  await app.press('enter');
  expect(app.text()).toBe(screen`
    ▾ Output
      one
      two`);
});
