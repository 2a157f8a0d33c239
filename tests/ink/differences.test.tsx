import { type ReactNode, useRef } from 'react';
import { expect, test } from 'vitest';
import { ink, inkpaw, type Library, setColorLevel } from './libraries.ts';
import { Keyboard, Recorder } from './streams.ts';

/** The frame on show when `render` returns. */
function firstFrame(library: Library, node: ReactNode, isScreenReaderEnabled = false): string | undefined {
  const stdout = new Recorder();
  const options = { stdin: new Keyboard(), stdout, debug: true, patchConsole: false, isScreenReaderEnabled };
  const app = library.render(node, options);
  const frame = stdout.last;
  app.unmount();
  return frame;
}

/** What the migration guide says of components and hooks: a scenario, Ink's result and ours. */
const DIFFERENCES: [string, (library: Library) => unknown, unknown, unknown][] = [
  [
    'wrapped text is not normalised',
    ({ Text, renderToString }) => renderToString(<Text>{'e\u0301 ab'}</Text>, { columns: 2 }),
    '\u00e9\nab',
    'e\u0301\nab',
  ],
  [
    'what a Transform returns is clipped',
    ({ Box, Transform, renderToString }) =>
      renderToString(
        <Box width={2} overflow="hidden">
          <Transform transform={(line) => `> ${line}`}>ab</Transform>
        </Box>,
      ),
    '> ab',
    '>',
  ],
  [
    'a box is measured by the time render returns',
    (library) => {
      function Width(): ReactNode {
        const ref = useRef(null);
        const text = <library.Text>{library.useBoxMetrics(ref).width}</library.Text>;
        return <library.Box ref={ref}>{text}</library.Box>;
      }
      return firstFrame(library, <Width />);
    },
    '0',
    '40',
  ],
  [
    'the window of renderToString is as wide as its layout',
    ({ Text, renderToString, useWindowSize }) => {
      const Columns = (): ReactNode => <Text>{useWindowSize().columns}</Text>;
      return renderToString(<Columns />, { columns: 7 }) === '7';
    },
    false,
    true,
  ],
  [
    'the children of a labelled box stay mounted for a screen reader',
    (library) => {
      let isMounted = false;
      function Child(): ReactNode {
        isMounted = true;
        return null;
      }
      const box = (
        <library.Box aria-label="label">
          <Child />
        </library.Box>
      );
      return [firstFrame(library, box, true), isMounted];
    },
    ['label', false],
    ['label', true],
  ],
];

test.each(DIFFERENCES)('unlike in Ink, %s', (_, scenario, theirs, ours) => {
  setColorLevel(0);
  expect([scenario(ink), scenario(inkpaw)]).toEqual([theirs, ours]);
});

test('an element of the web, and renderToString inside a component, are errors that name the cause', () => {
  const { renderToString } = inkpaw;
  const Nested = (): ReactNode => renderToString(null);
  expect(() => renderToString(<div />)).toThrow('<div> can’t be rendered in a terminal');
  expect(() => renderToString(<Nested />)).toThrow('renderToString() can’t run while React is rendering');
});
