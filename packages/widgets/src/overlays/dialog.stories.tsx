import type { Meta, StoryObj } from 'inkpaw-storybook';
import { type ReactElement, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog, type DialogProps } from './dialog.tsx';
import { Select } from './select.tsx';

function Confirmation(props: DialogProps): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const actions = (
    <>
      <Button label="Cancel" onPress={close} />
      <Button label="Delete" variant="danger" onPress={close} />
    </>
  );
  return (
    <>
      <Button label="Clean up" onPress={() => setOpen(true)} />
      <Dialog {...props} open={open} onClose={close} actions={actions} />
    </>
  );
}

export default {
  title: 'Widgets/Dialog',
  component: Dialog,
  args: { title: 'Delete the branch?', children: 'Its 3 commits are not merged.', closeOnClickOutside: true },
  render: (args) => <Confirmation {...args} />,
  parameters: { columns: 44, rows: 9 },
} satisfies Meta<typeof Dialog>;

type Story = StoryObj<typeof Dialog>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.press('tab', 'enter');
  },
};

export const WithSelect: Story = {
  args: { children: <Select label="Where" options={['Here', 'On origin', 'Both']} defaultValue="Here" /> },
  parameters: { columns: 44, rows: 14 },
  play: async ({ app }) => {
    await app.click('Clean up');
    await app.click('Here');
  },
};
