import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { Button } from '../controls/button.tsx';
import { Menu } from '../overlays/menu.tsx';
import { type ResolvedTheme, type Theme, ThemeProvider, useTheme } from './theme.tsx';

async function themeIn(options: Parameters<typeof mount>[1], changes?: Partial<Theme>) {
  let seen: ResolvedTheme | undefined;
  function Probe() {
    seen = useTheme();
    return null;
  }
  await mount(
    <ThemeProvider theme={changes}>
      <Probe />
    </ThemeProvider>,
    options,
  );
  return seen;
}

test('in true colour with the scheme unknown, the colours are the mid-tones that snapshots hold', async () => {
  const midtones: Theme = {
    accent: '#4a7df5',
    muted: '#808080',
    border: '#808080',
    success: '#1f9950',
    warning: '#b87a00',
    danger: '#e5484d',
    borderStyle: 'round',
  };
  expect(await themeIn({})).toMatchObject({ ...midtones, surface: undefined });
});

test('it follows the scheme and the colour level', async () => {
  const accents = [];
  for (const colorLevel of [1, 2, 3] as const) {
    for (const colorScheme of ['dark', 'light'] as const)
      accents.push((await themeIn({ colorLevel, colorScheme }))?.accent);
  }
  expect(accents).toEqual(['cyan', 'blue', 'ansi256(111)', 'ansi256(25)', '#7aa5ff', '#2457d6']);
});

test('a partial theme changes what it names, and the selection follows its accent', async () => {
  const plain = await themeIn({ colorScheme: 'light' });
  expect(await themeIn({ colorScheme: 'light' }, { accent: 'red', syntax: { string: 'cyan' } })).toEqual({
    ...plain,
    accent: 'red',
    selection: 'red',
    syntax: { ...plain?.syntax, string: 'cyan' },
  });
});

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

test('on a light terminal what is disabled is grey, and without colour it is still dim', async () => {
  const cellAt = async (colorLevel: 0 | 1) =>
    (await mount(<Button label="Undo" disabled />, { colorScheme: 'light', colorLevel })).cellAt('Undo');
  expect(await cellAt(1)).toMatchObject({
    color: expect.stringMatching(/gray|blackBright/),
    dimColor: false,
  });
  expect((await cellAt(0)).dimColor).toBe(true);
});
