import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { Menu } from '../overlays/menu.tsx';
import { ThemeProvider } from './theme.tsx';

test('an inner theme changes what it names and inherits the rest, overlays included', async () => {
  const app = await mount(
    <ThemeProvider theme={{ accent: 'magenta', borderStyle: 'single' }}>
      <ThemeProvider theme={{ accent: undefined, borderStyle: 'double' }}>
        <Menu autoFocus label="File" items={['Quit']} />
      </ThemeProvider>
    </ThemeProvider>,
  );
  await app.press('enter');
  expect(app.text()).toContain('║ Quit ║');
  expect(app.cellAt('Quit').color).toBe('magenta');
});
