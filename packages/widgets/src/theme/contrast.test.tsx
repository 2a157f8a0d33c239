import { readdirSync } from 'node:fs';
import { type DOMElement, Text, useTerminalColors } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { composeStories } from 'inkpaw-storybook';
import { describe, expect, test } from 'vitest';
import { contrast, mix } from './contrast.ts';
import { type ResolvedTheme, useTheme } from './theme.tsx';
import { shown } from './xterm-colors.fixture.ts';

type App = Awaited<ReturnType<typeof mount>>;
interface Display {
  readonly colorScheme: 'dark' | 'light';
  readonly colorLevel: 1 | 2 | 3;
}

const SOURCE = new URL('../', import.meta.url);
// The theme's own story is about colours that a user chose.
const FILES = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter(
  (file) => file.endsWith('.stories.tsx') && !file.startsWith('theme'),
);
const DISPLAYS = (['dark', 'light'] as const).flatMap((colorScheme) =>
  ([1, 2, 3] as const).map((colorLevel): Display => ({ colorScheme, colorLevel })),
);
const LINE_DRAWING = /^[\u2500-\u259f]$/;
/** How much of its colour faint text keeps, as in `svg()`. Terminals keep from a half to two thirds. */
const FAINT = 0.55;

/** The theme on a display, and the terminal's own colours there. */
async function lookOn(display: Display) {
  const [foreground, background] =
    display.colorScheme === 'dark' ? ['#e5e5e5', '#000000'] : ['#000000', '#ffffff'];
  const seen: { theme: ResolvedTheme; foreground: string; background: string }[] = [];
  function Probe() {
    const reported = useTerminalColors();
    // The 16 colours are measured on xterm's own black and white.
    const own = display.colorLevel === 1 ? undefined : reported;
    seen.push({
      theme: useTheme(),
      foreground: own?.foreground ?? foreground,
      background: own?.background ?? background,
    });
    return null;
  }
  await (await mount(<Probe />, display)).unmount();
  const look = seen.at(-1);
  if (!look) throw new Error('The probe did not render.');
  return look;
}

function isWithin(element: DOMElement | undefined, attribute: string, value: string): boolean {
  if (element === undefined) return false;
  return element.attributes[attribute] === value || isWithin(element.parentNode, attribute, value);
}

/** The cells that must be legible. As in WCAG, those that cannot be used need not be: disabled, or behind a dialog. */
function cellsToRead(app: App) {
  const written = app
    .text()
    .split('\n')
    .flatMap((row, y) =>
      Array.from({ length: app.columns }, (_, x) => ({ x, y, row, cell: app.cellAt(x, y) }))
        .filter(({ cell }) => cell.text.trim() !== '')
        .map((found) => ({ ...found, element: app.elementAt(found.x, y) })),
    );
  const inDialog = written.filter(({ element }) => isWithin(element, 'aria-role', 'dialog'));
  return (inDialog.length > 0 ? inDialog : written).filter(
    ({ element }) => !isWithin(element, 'cursor', 'not-allowed'),
  );
}

/** The pairs of colours on screen that are too close, each with the first row that has it. */
function weakPairs(
  app: App,
  { theme, foreground, background }: Awaited<ReturnType<typeof lookOn>>,
): string[] {
  const hints = [theme.muted, theme.syntax.comment].map(shown);
  const found = new Map<string, string>();
  for (const { cell, row } of cellsToRead(app)) {
    const colors = [shown(cell.color ?? foreground), shown(cell.backgroundColor ?? background)];
    const [ink = '', paper = ''] = cell.inverse ? colors.reverse() : colors;
    const isHint = LINE_DRAWING.test(cell.text) || cell.dimColor || hints.includes(ink);
    const ratio = contrast(cell.dimColor ? mix(paper, ink, FAINT) : ink, paper);
    const pair = `${cell.dimColor ? 'dim ' : ''}${ink} on ${paper} is ${ratio.toFixed(1)}`;
    if (ratio < (isHint ? 3 : 4.5) && !found.has(pair))
      found.set(pair, `${pair}: "${cell.text}" in "${row.trim()}"`);
  }
  return [...found.values()];
}

test('the measure finds text that is too faint', async () => {
  const display = { colorScheme: 'light', colorLevel: 1 } as const;
  const app = await mount(<Text color="yellow">Careful</Text>, display);
  expect(weakPairs(app, await lookOn(display))).toEqual(['#cdcd00 on #ffffff is 1.7: "C" in "Careful"']);
});

describe.each(FILES)('%s', (file) => {
  test('has enough contrast in both schemes, at each colour level', { timeout: 120_000 }, async () => {
    const stories = composeStories(await import(new URL(file, SOURCE).href));
    const weak: string[] = [];
    for (const display of DISPLAYS) {
      const look = await lookOn(display);
      for (const [name, story] of Object.entries(stories)) {
        if (name === 'Disabled') continue;
        const app = await story.run(display);
        weak.push(
          ...weakPairs(app, look).map(
            (pair) => `${name}, ${display.colorScheme} at ${display.colorLevel}: ${pair}`,
          ),
        );
        await app.unmount();
      }
    }
    expect(weak).toEqual([]);
  });
});
