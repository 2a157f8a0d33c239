import type { Meta, StoryObj } from 'inkpaw-storybook';
import { z } from 'zod';
import { Button, Checkbox, RadioGroup } from '../controls/index.ts';
import { TextInput } from '../text-fields/index.ts';
import { Field } from './field.tsx';
import { Form, type FormProps } from './form.tsx';

const ACCOUNT = z.object({
  email: z.email('That is not an address'),
  plan: z.enum(['Free', 'Team'], 'Choose a plan'),
  news: z.boolean(),
});

export default {
  title: 'Widgets/Form',
  args: { disabled: false },
  argTypes: { onSubmit: { action: true } },
  render: (args) => (
    <Form {...args} schema={ACCOUNT}>
      <Field name="email" label="Email">
        <TextInput autoFocus placeholder="you@example.com" />
      </Field>
      <Field name="plan" label="Plan">
        <RadioGroup orientation="horizontal" options={['Free', 'Team']} />
      </Field>
      <Field name="news">
        <Checkbox label="Send me release notes" />
      </Field>
      <Button type="submit" variant="primary" label="Sign up" />
    </Form>
  ),
  parameters: { columns: 36, rows: 11 },
} satisfies Meta<FormProps>;

type Story = StoryObj<FormProps>;

export const Default: Story = {
  play: async ({ app }) => {
    await app.type('ada@example');
    await app.press('enter');
  },
};

export const Submitting: Story = {
  args: { defaultValue: { email: 'ada@example.com', plan: 'Team' }, onSubmit: () => new Promise(() => {}) },
  play: async ({ app }) => {
    await app.press('enter');
  },
};

export const Disabled: Story = { args: { disabled: true } };
