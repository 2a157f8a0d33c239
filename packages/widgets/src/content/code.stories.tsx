import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Code } from './index.ts';

const SOURCE = `/** Tries again, waiting twice as long each time. */
export async function retry<T>(task: () => Promise<T>, tries = 3) {
  for (let wait = 100; ; wait *= 2) {
    try {
      return await task();
    } catch (error) {
      if (--tries === 0) throw new Error('Gave up', { cause: error });
      await sleep(wait);
    }
  }
}
`;

export default {
  title: 'Widgets/Code',
  component: Code,
  args: { children: SOURCE, language: 'ts', lineNumbers: true },
  parameters: { columns: 78, rows: 12 },
} satisfies Meta<typeof Code>;

type Story = StoryObj<typeof Code>;

export const Default: Story = { args: { markedLines: [7] } };

export const Wrapped: Story = { parameters: { columns: 44, rows: 15 } };

export const Scrolling: Story = {
  args: { children: SOURCE.repeat(1000), height: 8, wrap: false },
  parameters: { columns: 44, rows: 8 },
};
