import type { ColorLevel } from '@inkpaw/cells';
import { type Clock, Decoder } from '@inkpaw/input';
import { INERT_TERMINAL, type Terminal, type TerminalListener, type Tracking } from '@inkpaw/react/internal';
import { THEMES } from './svg/theme.ts';
import type { Window } from './window.ts';

/** What the app has asked of the terminal. */
export interface Requests {
  tracking: Tracking;
  title: string | undefined;
  pointerShape: string | undefined;
  clipboard: string | undefined;
}

export interface HeadlessSetup {
  readonly mode: 'inline' | 'fullscreen';
  readonly window: Window;
  readonly requests: Requests;
  readonly colorLevel: ColorLevel;
  readonly colorScheme: 'dark' | 'light' | undefined;
  readonly isMouseSupported: boolean;
  /** Times the decoder's wait after a lone Escape. */
  readonly clock: Clock;
  readonly stdin: NodeJS.ReadableStream;
  onFrame(): void;
}

/** A scheme has the colours in which `svg` draws it. */
function colorsOf(scheme: HeadlessSetup['colorScheme']): Terminal['colors'] {
  if (scheme === undefined) return INERT_TERMINAL.colors;
  const theme = THEMES.get(scheme);
  if (!theme) throw new RangeError(`colorScheme must be "dark" or "light", not ${JSON.stringify(scheme)}.`);
  const hex = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;
  return { scheme, foreground: hex(theme.foreground), background: hex(theme.background) };
}

/** A terminal whose screen is a `Window`, and whose keyboard and mouse are bytes on `stdin`. */
export function openHeadlessTerminal(setup: HeadlessSetup, onInput: TerminalListener['input']): Terminal {
  const { window, requests, stdin } = setup;
  const decoder = new Decoder({
    clock: setup.clock,
    onEvents: (events) => onInput(events.filter((event) => event.kind !== 'reply')),
  });
  const read = (chunk: string | Uint8Array): void => decoder.write(chunk);
  stdin.on('data', read);
  return {
    ...INERT_TERMINAL,
    mode: setup.mode,
    colorLevel: setup.colorLevel,
    showsColors: setup.colorLevel > 0,
    colors: colorsOf(setup.colorScheme),
    features: { ...INERT_TERMINAL.features, colorLevel: setup.colorLevel, hyperlinks: true },
    isRawModeSupported: true,
    isMouseSupported: setup.isMouseSupported,
    get columns() {
      return window.columns;
    },
    get rows() {
      return window.rows;
    },
    get originRow() {
      return window.originRow;
    },
    present(frame) {
      window.frame = frame;
      setup.onFrame();
      return 0;
    },
    printStatic: (text) => window.print(text),
    setTracking(level) {
      requests.tracking = level;
      decoder.isTracking = level !== 'off';
    },
    dropPendingEscape: () => decoder.dropPendingEscape(),
    setTitle(title) {
      requests.title = title;
    },
    setPointerShape(shape) {
      requests.pointerShape = shape;
    },
    copy(text) {
      requests.clipboard = text;
    },
    async close() {
      stdin.off('data', read);
      decoder.reset();
      Object.assign(requests, { tracking: 'off', title: undefined, pointerShape: undefined });
    },
  };
}
