import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { describe, expect, test } from 'vitest';
import { Button, LogView, Table, TextArea, Tree, VirtualList } from '../index.ts';

const names = Array.from({ length: 50 }, (_, at) => `row ${at}`);
const entries = names.map((text, id) => ({ id, time: 0, level: 'info' as const, category: undefined, text }));
const shared = { disabled: true, height: 6 };

describe.each(
  Object.entries({
    VirtualList: <VirtualList {...shared} count={50} renderItem={(at) => <Text>{names[at]}</Text>} />,
    Table: <Table {...shared} columns={['name']} rows={names.map((name) => ({ name }))} />,
    Tree: <Tree {...shared} items={names} />,
    LogView: <LogView {...shared} entries={entries} />,
    TextArea: <TextArea {...shared} defaultValue={names.join('\n')} />,
  }),
)('a disabled %s that overflows', (_, widget) => {
  const form = (
    <Box flexDirection="column">
      {widget}
      <Button label="Next" />
    </Box>
  );

  test('ignores the wheel', async () => {
    const app = await mount(form);
    const before = app.text();
    for (const steps of [1, -2]) {
      await app.wheel({ x: 4, y: 3 }, steps);
      expect(app.text()).toBe(before);
    }
  });

  test('is no Tab stop', async () => {
    const app = await mount(form);
    await app.press('tab');
    expect(app.cellAt('Next').bold).toBe(true);
  });
});
