/**
 * The default theme has a form for each kind of terminal:
 *
 *                 dark or light                      scheme unknown
 *   true colour   fitted to the real background      mid-tones
 *   256 colours   entries of the palette             mid-tones, rounded
 *   16 colours    names, chosen for the scheme       names that show on both
 *
 * Plain text and the app's background are always the terminal's own.
 */
import type { ColorScheme } from 'inkpaw';
import { contrast, mix } from './contrast.ts';
import type { DiffColors, ResolvedTheme, SyntaxColors } from './tokens.ts';

type Hue = 'blue' | 'green' | 'yellow' | 'red' | 'purple' | 'cyan' | 'orange' | 'grey' | 'faint';
type Hues<Color = string> = Readonly<Record<Hue, Color>>;
type Backgrounds<Color = string> = Partial<
  Record<'surface' | 'surfaceStrong' | Exclude<keyof DiffColors, 'added' | 'removed'>, Color>
>;

/** Gives each hue its jobs. */
function formOf(hues: Hues, backgrounds: Backgrounds = {}): ResolvedTheme {
  const { surface, surfaceStrong, addedLine, removedLine, addedWord, removedWord } = backgrounds;
  const syntax: SyntaxColors = {
    keyword: hues.purple,
    string: hues.green,
    number: hues.orange,
    comment: hues.grey,
    function: hues.blue,
    type: hues.yellow,
    property: hues.cyan,
    tag: hues.red,
  };
  return {
    accent: hues.blue,
    muted: hues.grey,
    border: hues.faint,
    success: hues.green,
    warning: hues.yellow,
    danger: hues.red,
    borderStyle: 'round',
    surface,
    surfaceStrong,
    selection: hues.blue,
    selectionMuted: hues.grey,
    syntax,
    diff: { added: hues.green, removed: hues.red, addedLine, removedLine, addedWord, removedWord },
  };
}

function mapValues<Values extends object, To>(
  values: Values,
  change: (value: Required<Values>[keyof Values], key: keyof Values) => To,
): { [Key in keyof Values]: To } {
  const entries = Object.entries(values).map(([key, value]) => [key, change(value, key as keyof Values)]);
  return Object.fromEntries(entries);
}

// biome-ignore format: a table
const TRUE_COLOR: Record<ColorScheme | 'unknown', Hues> = {
  dark:    { blue: '#7aa5ff', green: '#6fcf8a', yellow: '#e5b95c', red: '#ff8085', purple: '#c9a0ff', cyan: '#62c9d8', orange: '#f5a26b', grey: '#9aa0ab', faint: '#666c78' },
  light:   { blue: '#2457d6', green: '#17702f', yellow: '#855a00', red: '#c0232d', purple: '#7d3ac7', cyan: '#086c7d', orange: '#a8480a', grey: '#5f6570', faint: '#8a909a' },
  unknown: { blue: '#4a7df5', green: '#1f9950', yellow: '#b87a00', red: '#e5484d', purple: '#a15ee0', cyan: '#12909e', orange: '#cf6420', grey: '#808080', faint: '#808080' },
};

// biome-ignore format: a table
const PALETTE: Record<ColorScheme, [Hues<number>, Backgrounds<number>]> = {
  // The darkest green and red are too loud to lie under whole lines.
  dark: [
    { blue: 111, green: 114, yellow: 179, red: 210, purple: 183, cyan: 80, orange: 215, grey: 247, faint: 244 },
    { surface: 235, surfaceStrong: 236, addedWord: 22, removedWord: 52 },
  ],
  light: [
    { blue: 25, green: 22, yellow: 94, red: 124, purple: 91, cyan: 23, orange: 125, grey: 241, faint: 244 },
    { surface: 255, surfaceStrong: 254, addedLine: 194, removedLine: 224, addedWord: 157, removedWord: 217 },
  ],
};

// On white, xterm's green, yellow and cyan have a contrast of about 2, so the light form does without them.
// biome-ignore format: a table
const NAMED: Record<ColorScheme | 'unknown', Hues> = {
  dark:    { blue: 'cyan', green: 'green', yellow: 'yellow', red: 'redBright', purple: 'magentaBright', cyan: 'cyanBright', orange: 'yellowBright', grey: 'gray', faint: 'gray' },
  light:   { blue: 'blue', green: 'black', yellow: 'magenta', red: 'red', purple: 'magenta', cyan: 'black', orange: 'red', grey: 'gray', faint: 'gray' },
  unknown: { blue: 'blueBright', green: 'green', yellow: 'yellow', red: 'red', purple: 'magenta', cyan: 'cyan', orange: 'yellow', grey: 'gray', faint: 'gray' },
};

function namedForm(scheme: ColorScheme | undefined): ResolvedTheme {
  const form = formOf(NAMED[scheme ?? 'unknown']);
  if (scheme !== 'light') return form;
  const syntax = { ...form.syntax, string: 'red', type: 'blue', tag: 'blue' };
  // Grey is enough for a hint, but not for a row of text.
  return { ...form, selectionMuted: 'black', syntax, diff: { ...form.diff, added: 'blue' } };
}

function paletteForm(scheme: ColorScheme): ResolvedTheme {
  const [hues, backgrounds] = PALETTE[scheme];
  const write = (entry: number): string => `ansi256(${entry})`;
  const form = formOf(mapValues(hues, write), mapValues(backgrounds, write));
  // The palette's one brown is too pale for a removed line's background.
  return scheme === 'light' ? { ...form, syntax: { ...form.syntax, type: write(24) } } : form;
}

const TEXT_CONTRAST = 4.5;
const BORDER_CONTRAST = 3;
const USUAL_BACKGROUND = { dark: '#16181d', light: '#ffffff' };

/** Tints the background for the surfaces, then moves each hue away from them until it can be read on all. */
function fittedForm(scheme: ColorScheme, reported: string | undefined): ResolvedTheme {
  const isDark = scheme === 'dark';
  const ink = isDark ? '#ffffff' : '#000000';
  // An app may override the scheme, and say dark of a background that is light.
  const background =
    reported && contrast(reported, ink) >= TEXT_CONTRAST ? reported : USUAL_BACKGROUND[scheme];
  const surface = mix(background, ink, isDark ? 0.07 : 0.04);
  const surfaceStrong = mix(background, ink, isDark ? 0.13 : 0.08);
  const [addedLine, removedLine] = [mix(background, '#2ea043', 0.16), mix(background, '#f85149', 0.14)];
  const [addedWord, removedWord] = [mix(background, '#2ea043', 0.38), mix(background, '#f85149', 0.34)];
  const fit = (color: string, hue: Hue): string => {
    const [least, behind] =
      hue === 'faint'
        ? [BORDER_CONTRAST, [background, surface]]
        : [TEXT_CONTRAST, [background, surfaceStrong, addedLine, removedLine]];
    for (let share = 0; share < 1; share += 0.04) {
      const moved = mix(color, ink, share);
      if (behind.every((other) => contrast(moved, other) >= least)) return moved;
    }
    return ink;
  };
  const backgrounds = { surface, surfaceStrong, addedLine, removedLine, addedWord, removedWord };
  return formOf(mapValues(TRUE_COLOR[scheme], fit), backgrounds);
}

/** What the default theme depends on. */
export interface Display {
  readonly colorLevel: number;
  readonly scheme: ColorScheme | undefined;
  /** As `#rrggbb`. */
  readonly background: string | undefined;
}

const forms = /* @__PURE__ */ new Map<string, ResolvedTheme>();
/** A server may meet any number of backgrounds. */
const MOST_FORMS = 64;

/** The default theme for a terminal. Terminals that are alike get the same object. */
export function defaultTheme({ colorLevel, scheme, background }: Display): ResolvedTheme {
  const key = `${colorLevel} ${scheme} ${background}`;
  let form = forms.get(key);
  if (form) return form;
  if (colorLevel <= 1) form = namedForm(colorLevel === 0 ? undefined : scheme);
  else if (scheme === undefined) form = formOf(TRUE_COLOR.unknown);
  else form = colorLevel === 2 ? paletteForm(scheme) : fittedForm(scheme, background);
  // xterm dims text by darkening it, which leaves black as it was.
  if (scheme === 'light' && colorLevel > 0) form = { ...form, disabled: form.border };
  if (forms.size >= MOST_FORMS) forms.clear();
  forms.set(key, form);
  return form;
}
