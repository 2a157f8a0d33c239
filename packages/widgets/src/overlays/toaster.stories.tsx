import { Box } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import type { ReactElement } from 'react';
import { Button } from '../controls/button.tsx';
import { Toaster, useToast } from './toaster.tsx';

function Actions(): ReactElement {
  const { show } = useToast();
  const undo = { label: 'Undo', onPress: () => show('Restored') };
  return (
    <Box gap={1}>
      <Button label="Save" onPress={() => show('Changes saved', { variant: 'success' })} />
      <Button label="Archive" onPress={() => show('3 files archived', { action: undo })} />
      <Button
        label="Push"
        onPress={() => show('Rejected', { variant: 'danger', description: 'The remote has newer commits.' })}
      />
    </Box>
  );
}

export default {
  title: 'Widgets/Toaster',
  component: Toaster,
  args: { placement: 'bottom-end', duration: 4000, limit: 3, children: <Actions /> },
  parameters: { columns: 44, rows: 8 },
} satisfies Meta<typeof Toaster>;

type Story = StoryObj<typeof Toaster>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.click('Save');
    await app.click('Archive');
  },
};

export const Failure: Story = {
  play: async ({ app }) => {
    await app.click('Push');
  },
};
