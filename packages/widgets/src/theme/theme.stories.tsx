import { Box } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Button, ProgressBar, Switch } from '../controls/index.ts';
import { type Theme, ThemeProvider } from './theme.tsx';

export default {
  title: 'Widgets/ThemeProvider',
  args: { accent: '#c04ad6', muted: '#808080' },
  argTypes: { accent: { control: 'color' }, muted: { control: 'color' } },
  render: (theme) => (
    <ThemeProvider theme={theme}>
      <Box flexDirection="column">
        <Button label="Save" variant="primary" autoFocus />
        <Switch label="Wrap lines" defaultValue />
        <ProgressBar label="Uploading" value={62} />
      </Box>
    </ThemeProvider>
  ),
  parameters: { columns: 36, rows: 3 },
} satisfies Meta<Theme>;

export const Default: StoryObj<Theme> = {};
