import { expect, test } from 'vitest';
import { contrast } from './contrast.ts';
import { defaultTheme } from './forms.ts';
import { shown } from './xterm-colors.fixture.ts';

test('contrast is as WCAG defines it', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
});

test.each([
  [1, 'dark', '#000000'],
  [1, 'light', '#ffffff'],
  [2, 'dark', '#000000'],
  [2, 'dark', '#282c34'],
  [2, 'light', '#ffffff'],
  [2, 'light', '#fdf6e3'],
  ...['#000000', '#002b36', '#2e3440', '#300a24', '#012456', '#3f3f3f'].map(
    (color) => [3, 'dark', color] as const,
  ),
  ...['#ffffff', '#fdf6e3', '#fbf1c7', '#d5d6db', '#c0c0c0'].map((color) => [3, 'light', color] as const),
] as const)(
  'at level %i, %s, on %s, each colour reads on every background that it is drawn on',
  (colorLevel, scheme, background) => {
    const theme = defaultTheme({ colorLevel, scheme, background });
    const { accent, muted, border, success, warning, danger, selection, selectionMuted, syntax, diff } =
      theme;
    const { comment, ...code } = syntax;
    const surfaces = [background, theme.surface, theme.surfaceStrong];
    const underCode = [background, theme.surface, diff.addedLine, diff.removedLine];
    const weak = (least: number, colors: object, backgrounds: (string | undefined)[]) =>
      Object.entries(colors).flatMap(([name, color]) =>
        backgrounds
          .filter((under) => under && contrast(shown(color), shown(under)) < least)
          .map((under) => `${name} on ${under}`),
      );
    expect([
      ...weak(4.5, { accent, success, warning, danger, selection, selectionMuted }, surfaces),
      ...weak(4.5, { ...code, added: diff.added, removed: diff.removed }, underCode),
      ...weak(colorLevel === 1 ? 3 : 4.5, { muted, comment }, [...surfaces, ...underCode]),
      ...weak(3, { border }, [background, theme.surface]),
    ]).toEqual([]);
  },
);

test.each(['dark', 'light', undefined] as const)(
  'with 16 colours and the scheme %s, each meaning has its own name',
  (scheme) => {
    const { accent, muted, success, warning, danger, surface } = defaultTheme({
      colorLevel: 1,
      scheme,
      background: undefined,
    });
    const colors = [accent, muted, success, warning, danger];
    expect(new Set(colors).size).toBe(5);
    expect(colors.join('')).toMatch(/^[a-z]+$/i);
    expect(surface).toBeUndefined();
  },
);

test('a scheme that was overridden ignores a background that contradicts it', () => {
  const on = (background?: string) => defaultTheme({ colorLevel: 3, scheme: 'light', background });
  expect(on('#101010')).toEqual(on(undefined));
});
