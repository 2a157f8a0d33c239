import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Divider } from './divider.tsx';

test('it spans its parent, around any label', async () => {
  const app = await mount(
    <>
      <Divider />
      <Divider label="Logs" />
      <Divider label="Logs" align="center" />
      <Divider label="Logs" align="end" />
      <Divider label="Logs of yesterday" />
      <Divider marginX={2} />
      <Box gap={1}>
        <Text>{'a\nb'}</Text>
        <Divider orientation="vertical" />
        <Text>c</Text>
      </Box>
    </>,
    { columns: 14 },
  );
  expect(app.text()).toBe(screen`
    ──────────────
    ── Logs ──────
    ──── Logs ────
    ────── Logs ──
    ── Logs of… ──
      ──────────
    a │ c
    b │`);
});
