import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import { onBoth, until } from './scenario.ts';

onBoth(({ Text, useInput, start }) => {
  function Screen({ name, heard }: { name: string; heard: string[] }): ReactNode {
    useInput((input, key) => heard.push(`${name} ${key.escape ? 'escape' : input}`));
    return <Text>{name}</Text>;
  }

  test.each([
    ['is dropped when the only useInput is replaced', false, ['next x']],
    ['is delivered while another useInput stays', true, ['frame escape', 'next escape', 'frame x', 'next x']],
  ])('a pending Escape %s', async (_, hasFrame, expected) => {
    const heard: string[] = [];
    const tree = (name: string): ReactNode => (
      <>
        {hasFrame && <Screen name="frame" heard={heard} />}
        <Screen key={name} name={name} heard={heard} />
      </>
    );
    const app = start(tree('first'));
    await app.type('a');
    heard.length = 0;
    // The screens change as soon as the byte has been read, before any timer can make it a key.
    app.stdin.once('data', () => queueMicrotask(() => app.rerender(tree('next'))));
    app.stdin.write('\x1b');
    // Nothing marks the moment at which a dropped Escape would have come.
    await new Promise((resume) => setTimeout(resume, 300));
    await app.type('x');
    await until(() => expect(heard).toEqual(expected));
  });
});
