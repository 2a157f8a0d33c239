// Runs in a project where `ink` is the packed inkpaw, and prints what each add-on showed.
import { setImmediate as turn } from 'node:timers/promises';
import { Badge, ConfirmInput, MultiSelect, ProgressBar, TextInput as UiInput } from '@inkjs/ui';
import { Box } from 'ink';
import Gradient from 'ink-gradient';
import Link from 'ink-link';
import SelectInput from 'ink-select-input';
import Spinner from 'ink-spinner';
import { render } from 'ink-testing-library';
import TextInput from 'ink-text-input';
import { type ReactElement, useState } from 'react';

const OPTIONS = ['one', 'two'].map((value) => ({ label: value, value }));
const [DOWN, LEFT] = ['\x1b[B', '\x1b[D'];
const seen: Record<string, unknown[]> = {};

async function settle(): Promise<void> {
  for (let count = 0; count < 10; count++) await turn();
}

/** Notes the frame as soon as `render` returns, the frame after each key, and what `report` is given. */
async function play(
  name: string,
  make: (report: (value: unknown) => void) => ReactElement,
  keys: string[] = [],
) {
  const notes: unknown[] = [];
  seen[name] = notes;
  const app = render(make((value) => notes.push({ reported: value })));
  notes.push(app.lastFrame());
  for (const key of keys) {
    await settle();
    app.stdin.write(key);
    await settle();
    notes.push(app.lastFrame());
  }
  app.unmount();
}

function Field({ onSubmit }: { onSubmit: (value: string) => void }): ReactElement {
  const [value, onChange] = useState('');
  return <TextInput placeholder="Name" {...{ value, onChange, onSubmit }} />;
}

await play('ink-text-input', (report) => <Field onSubmit={report} />, ['ac', LEFT, 'bb', '\x7f', '\r']);
await play('ink-select-input', (report) => <SelectInput items={OPTIONS} onSelect={report} />, [DOWN, '\r']);
await play('ink-link', () => <Link url="https://example.com">site</Link>);
await play('ink-gradient', () => <Gradient name="rainbow">colourful</Gradient>);
await play('@inkjs/ui input', (report) => <UiInput suggestions={['apple']} onSubmit={report} />, ['a', '\r']);
await play('@inkjs/ui select', (report) => <MultiSelect options={OPTIONS} onSubmit={report} />, [
  DOWN,
  ' ',
  '\r',
]);
await play(
  '@inkjs/ui confirm',
  (report) => <ConfirmInput onConfirm={() => report(1)} onCancel={() => report(0)} />,
  ['n'],
);
await play(
  '@inkjs/ui progress',
  () => (
    <Box width={20}>
      <Badge color="green">ok</Badge>
      <ProgressBar value={50} />
    </Box>
  ),
  ['x'],
);

const spinner = render(<Spinner />);
while (new Set(spinner.frames).size < 2) await turn();
seen['ink-spinner'] = [...new Set(spinner.frames)].slice(0, 2);
spinner.unmount();

console.log(JSON.stringify(seen));
