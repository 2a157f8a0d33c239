import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { StrictMode, useState } from 'react';
import { expect, test } from 'vitest';
import {
  Button,
  ContextMenu,
  Dialog,
  LogView,
  Select,
  SplitPane,
  Table,
  Tabs,
  TextInput,
  Toaster,
  Tooltip,
  Tree,
  useToast,
} from './index.ts';

const JOBS = [{ name: 'build' }, { name: 'deploy' }];

function Jobs() {
  const toast = useToast();
  const [selected, setSelected] = useState<readonly string[]>([]);
  const [region, setRegion] = useState<string | null>(null);
  const [isEditing, setIsEditing] = useState(false);
  const save = (): void => {
    setIsEditing(false);
    toast.show(`${selected} runs in ${region}`);
  };
  return (
    <Tabs items={['Jobs']} height={16}>
      <SplitPane>
        <ContextMenu items={['Edit']} onSelect={() => setIsEditing(true)} flexGrow={1}>
          <Table
            columns={['name']}
            rows={JOBS}
            getKey={(job) => job.name}
            value={selected}
            onChange={setSelected}
          />
        </ContextMenu>
        <Text>Details</Text>
      </SplitPane>
      <Dialog open={isEditing} title="Settings" actions={<Button label="Save" onPress={save} />}>
        <Select label="Region" options={['London', 'Tokyo']} value={region} onChange={setRegion} />
      </Dialog>
    </Tabs>
  );
}

const openJobs = () =>
  mount(
    <StrictMode>
      <Toaster>
        <Jobs />
      </Toaster>
    </StrictMode>,
    { colorLevel: 0 },
  );

test('a row is edited through its menu and a dialog by mouse alone', async () => {
  const app = await openJobs();
  await app.rightClick('deploy');
  for (const text of ['Edit', 'Select…', 'Tokyo', 'Save']) await app.click(text);
  expect(app.text()).toContain('deploy runs in Tokyo');
});

test('and by keyboard alone, after which the table has the focus again', async () => {
  const app = await openJobs();
  await app.press('tab', 'tab', 'end', 'shift+f10', 'enter', 'enter', 't', 'enter', 'tab', 'enter');
  expect(app.text()).toContain('deploy runs in Tokyo');
  expect(app.text()).toContain('› deploy');
});

test.each(
  Object.entries({
    Table: <Table autoFocus columns={['name']} rows={JOBS} />,
    Tree: <Tree autoFocus items={['build', 'deploy']} />,
    LogView: <LogView autoFocus />,
  }),
)('Ctrl+Page Down opens the next tab from inside a %s', async (_, widget) => {
  const app = await mount(
    <Tabs items={['One', 'Two']}>{(tab) => (tab === 'One' ? widget : 'Second panel')}</Tabs>,
  );
  await app.press('ctrl+pagedown');
  expect(app.text()).toContain('Second panel');
});

test("a right click on a log filter steps it back, and leaves the view's menu closed", async () => {
  const app = await mount(
    <ContextMenu items={['Copy']}>
      <LogView />
    </ContextMenu>,
  );
  await app.rightClick('all levels');
  expect(app.text()).toContain('error+');
  expect(app.text()).not.toContain('Copy');
});

test('a field in a full-width tooltip fills its column', async () => {
  const text = 'a name that is longer than twenty cells';
  const app = await mount(
    <Box flexDirection="column">
      <Tooltip label="Shown to others" width="100%">
        <TextInput flexGrow={1} defaultValue={text} />
      </Tooltip>
    </Box>,
  );
  expect(app.text()).toContain(text);
});
