import type { ReplyInput } from '@inkpaw/input';
import type { Question } from '../input/questions.ts';
import type { ColorScheme, TerminalColors } from '../types.ts';

const COLOR_REPORT = /^\x1b\](1[01]);rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?![\da-f])/i;
const THEME_REPORT = /^\x1b\[\?997;([12])n$/;

/** The colour in a reply to OSC 10 or 11, as `#rrggbb`. Each channel has one to four digits. */
export function readColor(reply: ReplyInput, which: 'foreground' | 'background'): string | undefined {
  const [, code, ...channels] = (reply.to === 'other' && COLOR_REPORT.exec(reply.sequence)) || [];
  if (code !== (which === 'foreground' ? '10' : '11')) return undefined;
  const toByte = (digits: string): number =>
    Math.round((Number.parseInt(digits, 16) / (16 ** digits.length - 1)) * 255);
  return `#${channels.map((digits) => toByte(digits).toString(16).padStart(2, '0')).join('')}`;
}

/** Asks for both default colours. The foreground comes first, as a report of its own. */
export const BACKGROUND: Question<string> = {
  request: '\x1b]10;?\x07\x1b]11;?\x07',
  read: (reply) => readColor(reply, 'background'),
};

/** The scheme in a report of mode 2031. */
export function readThemeReport(reply: ReplyInput): ColorScheme | undefined {
  const code = reply.to === 'other' ? THEME_REPORT.exec(reply.sequence)?.[1] : undefined;
  if (!code) return undefined;
  return code === '1' ? 'dark' : 'light';
}

/** The relative luminance at which black and white text have the same contrast. */
const MIDDLE_LUMINANCE = 0.179;

function luminance(color: string): number {
  const linear = (start: number): number => (Number.parseInt(color.slice(start, start + 2), 16) / 255) ** 2.2;
  return 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5);
}

export const schemeOf = (background: string): ColorScheme =>
  luminance(background) > MIDDLE_LUMINANCE ? 'light' : 'dark';

/** `COLORFGBG` ends with the background's number among the 16 colours, as in `15;0` or `0;default;15`. */
export function schemeFromEnvironment({ COLORFGBG = '' }: NodeJS.ProcessEnv): ColorScheme | undefined {
  const background = Number(/;(\d+)$/.exec(COLORFGBG)?.[1] ?? Number.NaN);
  if (!(background < 16)) return undefined;
  return background < 7 || background === 8 ? 'dark' : 'light';
}

export const UNKNOWN_COLORS: TerminalColors = {
  scheme: undefined,
  foreground: undefined,
  background: undefined,
};
