import {
  type Color,
  colorKind,
  colorValue,
  DIM,
  HIDDEN,
  INVERSE,
  RGB,
  type Style,
  toRgb,
} from '@inkpaw/cells';
import type { Element, Scene } from '@inkpaw/scene';
import { pathOf } from '../elements.ts';
import type { View } from '../locate.ts';
import { cellColors, THEMES, type Theme } from '../svg/theme.ts';
import { type DrawnText, READABLE } from './drawn-text.ts';
import { quoteAt } from './wording.ts';

/** WCAG's lowest tier. An audit can't tell a hint, for which that is enough, from running text. */
const LEAST_RATIO = 3;
/** A named colour is whatever the user's palette says, so only a hopeless pair is a finding. */
const LEAST_NAMED_RATIO = 2;

const XTERM: Record<string, Theme> = {
  dark: { foreground: 0xe5e5e5, background: 0x000000, palette: [] },
  light: { foreground: 0x000000, background: 0xffffff, palette: [] },
};

function luminance(rgb: number): number {
  const linear = (shift: number): number => {
    const share = ((rgb >> shift) & 255) / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
}

/** WCAG's contrast ratio, from 1 to 21. How faint dim text is, only the terminal knows, so it counts as plain. */
function ratioOn(theme: Theme, style: Style): number {
  const { ink, paper } = cellColors({ ...style, flags: style.flags & ~DIM }, theme);
  const [a, b] = [luminance(ink) + 0.05, luminance(paper) + 0.05];
  return Math.max(a / b, b / a);
}

const isNamed = (color: Color): boolean => color !== 0 && colorKind(color) !== RGB && colorValue(color) < 16;

function describeColor(color: Color, fallback: string): string {
  if (color === 0) return fallback;
  return isNamed(color) ? `colour ${colorValue(color)}` : `#${toRgb(color, 0).toString(16).padStart(6, '0')}`;
}

/** What is wrong with a style, if it reads poorly both in xterm's colours and in those of our pictures. */
function faultOf(style: Style, scheme: string): string | undefined {
  const themes = [XTERM[scheme], THEMES.get(scheme)].filter((theme) => theme !== undefined);
  const ratio = Math.max(...themes.map((theme) => ratioOn(theme, style)));
  const least = isNamed(style.fg) || isNamed(style.bg) ? LEAST_NAMED_RATIO : LEAST_RATIO;
  if (ratio >= least) return undefined;
  const pair = [
    describeColor(style.fg, `a ${scheme} terminal’s text colour`),
    describeColor(style.bg, `a ${scheme} terminal’s background`),
  ];
  if (style.flags & INVERSE) pair.reverse();
  return `has a contrast of ${Math.floor(ratio * 10) / 10}:1 (${pair.join(' on ')}), and needs ${least}:1.`;
}

/** What is disabled, faded or under a modal layer is meant to recede. */
const recedes = (element: Element, scene: Scene): boolean =>
  !scene.layers.admits(element) ||
  pathOf(element).some(
    ({ props, attributes }) => props['aria-state']?.disabled || Number(attributes.opacity) < 1,
  );

/** One message for each pair of colours in which letters are hard to read. */
export function findPoorContrast({ scene, screen }: View, drawn: DrawnText, scheme: string): string[] {
  const messages = new Map<string, string>();
  for (let y = 0; y < screen.height; y++) {
    for (let x = 0; x < screen.width; x++) {
      const style = screen.styleAt(x, y);
      if (!(style.fg | style.bg) || style.flags & HIDDEN || !READABLE.test(screen.textAt(x, y))) continue;
      const fault = faultOf(style, scheme);
      if (!fault || messages.has(fault)) continue;
      const element = drawn.elementAt(x, y);
      if (element && recedes(element, scene)) continue;
      let text = '';
      for (let end = x; end < screen.width && screen.styleAt(end, y).fg === style.fg; end++)
        text += screen.textAt(end, y);
      messages.set(fault, `${quoteAt(text, { x, y })} ${fault}`);
    }
  }
  return [...messages.values()];
}
