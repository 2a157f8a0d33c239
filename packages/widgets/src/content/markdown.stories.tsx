import { useAnimation } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Markdown } from './index.ts';

const SOURCE = `# Release notes

Lists are **virtual** now, and \`Table\` sorts on a click. See the [guide](https://example.com/guide).

- [x] Wide glyphs stay whole
- [ ] Right-to-left text

> Upgrading takes *one* command.

\`\`\`sh
npm install inkpaw
\`\`\`

| Widget | Mouse | Keys |
|---|---|--:|
| Table | sort, resize | 8 |
| Tree | expand | 10 |
`;

export default {
  title: 'Widgets/Markdown',
  component: Markdown,
  args: { children: SOURCE },
  argTypes: { onLinkPress: { action: true } },
  parameters: { columns: 52, rows: 19 },
} satisfies Meta<typeof Markdown>;

type Story = StoryObj<typeof Markdown>;

export const Default: Story = {};

function Typewriter({ text }: { readonly text: string }) {
  const { frame } = useAnimation({ interval: 40 });
  return <Markdown streaming>{text.slice(0, 100 + ((frame * 4) % (text.length * 2)))}</Markdown>;
}

export const Streaming: Story = { render: ({ children = '' }) => <Typewriter text={children} /> };
