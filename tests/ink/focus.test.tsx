import { type ReactNode, StrictMode } from 'react';
import { expect, test } from 'vitest';
import { onBoth } from './scenario.ts';

onBoth(({ Box, Text, useFocus, useFocusManager, start }) => {
  function Item(props: { id: string; autoFocus?: boolean; isActive?: boolean }): ReactNode {
    return <Text>{useFocus(props).isFocused ? props.id.toUpperCase() : props.id}</Text>;
  }

  let manager: ReturnType<typeof useFocusManager>;
  function Form({ children }: { children: ReactNode }): ReactNode {
    manager = useFocusManager();
    return <Box>{children}</Box>;
  }
  const form = (ids: string, props: Record<string, object> = {}): ReactNode => (
    <Form>
      {[...ids].map((id) => (
        <Item key={id} id={id} {...props[id]} />
      ))}
    </Form>
  );
  const AUTO = { autoFocus: true };

  test('the first autoFocus wins, one frame after render returns', async () => {
    const app = start(<StrictMode>{form('abc', { b: AUTO, c: AUTO })}</StrictMode>);
    expect(app.stdout.last).toBe('abc');
    await app.shows('aBc');
    expect(manager.activeId).toBe('b');
  });

  test('Tab and Shift+Tab wrap around and skip the inactive, and Escape lets go', async () => {
    const app = start(form('abc', { b: { isActive: false } }));
    const steps = ['\t', 'Abc', '\t', 'abC', '\t', 'Abc', '\x1b[Z', 'abC', '\x1b', 'abc', '\x1b[Z', 'abC'];
    while (steps.length > 0) {
      const [key = '', frame = ''] = steps.splice(0, 2);
      await app.type(key);
      await app.shows(frame);
    }
  });

  test('the order is that of mounting, whatever the order on screen', async () => {
    const app = start(form('abc', { a: AUTO }));
    await app.shows('Abc');
    app.rerender(form('acb', { a: AUTO }));
    await app.type('\t');
    await app.shows('acB');
  });

  test.each([
    ['unmounts', 'b', {}, 'b'],
    ['turns inactive', 'ab', { a: { ...AUTO, isActive: false } }, 'ab'],
  ])('nobody has the focus after its holder %s', async (_, ids, props, frame) => {
    const app = start(form('ab', { a: AUTO }));
    await app.shows('Ab');
    app.rerender(form(ids, props));
    await app.shows(frame);
    await app.waitUntilRenderFlush();
    expect(manager.activeId).toBeUndefined();
  });

  test('focus(id) ignores an unknown or inactive id', async () => {
    const app = start(form('abc', { b: { isActive: false } }));
    await app.waitUntilRenderFlush();
    for (const id of ['c', 'b', 'nobody']) manager.focus(id);
    await app.shows('abC');
    manager.focusPrevious();
    await app.shows('Abc');
  });

  test('disableFocus stops Tab and autoFocus, but not the manager', async () => {
    const app = start(form('a', { a: AUTO }));
    await app.shows('A');
    manager.disableFocus();
    await app.shows('a');
    app.rerender(form('ab', { a: AUTO, b: AUTO }));
    await app.type('\t');
    expect(manager.activeId).toBeUndefined();
    manager.focusNext();
    await app.shows('Ab');
    manager.enableFocus();
    await app.waitUntilRenderFlush();
    await app.type('\t');
    await app.shows('aB');
  });
});
