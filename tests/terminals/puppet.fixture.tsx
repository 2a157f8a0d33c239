import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { render, Static, Text, useCursor, useWindowSize } from 'inkpaw';
import type { ReactElement } from 'react';
import type { Command } from '../support/history-walk.ts';
import { cursorOf, linesOf, type Sketch } from '../support/sketch.ts';

const [socketPath = '', delay = '', mouse] = process.argv.slice(2);
const socket = connect(socketPath);

function View({ sketch, kept }: { sketch: Sketch; kept: string[] }): ReactElement {
  const { columns } = useWindowSize();
  useCursor().setCursorPosition(cursorOf(sketch));
  return (
    <>
      <Static items={kept}>{(line) => <Text key={line}>{line}</Text>}</Static>
      <Text onClick={mouse === 'true' ? () => {} : undefined}>{linesOf(sketch, columns).join('\n')}</Text>
    </>
  );
}

// An inline app that does what a socket says, and answers each command and each resize once it has drawn.
const app = render(null, { scrollbackDelay: Number(delay), maxFps: Infinity });
const answer = async (): Promise<void> => {
  await app.waitUntilRenderFlush();
  socket.write(`${process.stdout.columns}x${process.stdout.rows}\n`);
};
process.stdout.on('resize', answer);
let sketch: Sketch = { name: '', height: 0, isWide: false };
let kept: string[] = [];
for await (const line of createInterface(socket)) {
  const command: Command = JSON.parse(line);
  if ('exit' in command) break;
  if ('log' in command) console.log(command.log);
  else if ('keep' in command) kept = [...kept, command.keep];
  else sketch = command.show;
  app.rerender(<View sketch={sketch} kept={kept} />);
  await answer();
}
app.unmount();
await app.waitUntilExit();
socket.end();
