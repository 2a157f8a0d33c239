import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { render, Static, Text, useStderr, useStdout } from 'ink';
import { createElement, Fragment, type ReactNode } from 'react';
import { expect, test } from 'vitest';
import { Rig } from '../../../../tests/support/terminal-rig.ts';

/** Bare event emitters, like ink-testing-library's. */
function recordingStreams() {
  const writes: string[] = [];
  const stream = (name: string): NodeJS.WriteStream =>
    Object.assign(new EventEmitter() as NodeJS.WriteStream, {
      columns: 20,
      write: (text: string) => void writes.push(`${name}:${text}`),
    });
  return { writes, streams: { stdin: new PassThrough(), stdout: stream('out'), stderr: stream('err') } };
}

// Ink repeats a debug frame around static output and at unmount, which is its renderer's doing.
const withoutRepeats = (writes: string[]): string[] =>
  writes.filter((each, index) => each !== writes[index - 1]);

function inkWrites(debug: boolean): string[] {
  const { writes, streams } = recordingStreams();
  let print = (): void => {};
  function App({ items, text }: { items: string[]; text: string }): ReactNode {
    const stdout = useStdout();
    const stderr = useStderr();
    print = () => {
      stdout.write('log\n');
      stderr.write('error\n');
    };
    const children = (item: string): ReactNode => createElement(Text, { key: item }, item);
    const list = createElement(Static<string>, { items, children });
    return createElement(Fragment, null, list, createElement(Text, null, text));
  }
  const options = { ...streams, debug, patchConsole: false };
  const app = render(createElement(App, { items: [], text: 'one' }), options);
  app.rerender(createElement(App, { items: ['done'], text: 'two' }));
  print();
  app.rerender(createElement(App, { items: ['done'], text: 'three' }));
  app.unmount();
  return writes;
}

test.each([true, false])('with debug %s, the writes are Ink’s', async (debug) => {
  const { writes, streams } = recordingStreams();
  const rig = new Rig({ ...streams, debug });
  rig.show(['one']);
  rig.terminal.printStatic('done\n');
  rig.show(['two']);
  rig.terminal.print('log\n', 'stdout');
  rig.terminal.print('error\n', 'stderr');
  rig.show(['three']);
  await rig.terminal.close();
  expect(writes).toEqual(withoutRepeats(inkWrites(debug)));
});

test('without interaction, a terminal gets the last frame and no escapes', async () => {
  const { writes, streams } = recordingStreams();
  streams.stdout.isTTY = true;
  const options = { interactive: false, alternateScreen: true, kittyKeyboard: { mode: 'enabled' } } as const;
  const rig = new Rig({ ...streams, ...options });
  rig.terminal.setTracking('motion');
  rig.terminal.holdPaste();
  rig.terminal.holdFocusReports();
  rig.terminal.setTitle('title');
  rig.terminal.copy('text');
  rig.show(['first']);
  rig.show(['last']);
  await rig.terminal.close();
  expect(writes).toEqual(['out:last\n', 'out:']);
});
