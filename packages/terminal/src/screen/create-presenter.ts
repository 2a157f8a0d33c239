import { ScreenDiff } from '@inkpaw/cells';
import { FullscreenPresenter } from './fullscreen-presenter.ts';
import { GraphemeWidths } from './grapheme-widths.ts';
import { type InlineParts, InlinePresenter } from './inline/inline-presenter.ts';
import type { Presenter } from './presenter.ts';
import type { ScreenParts } from './screen.ts';

/** Longer than a tick of the slowest common animation, a clock that shows seconds. */
const SCROLLBACK_DELAY_MS = 1500;

/** The diff for a terminal's options. `redraw` is called when the terminal has told how wide some letters are. */
export function createDiff(parts: ScreenParts, redraw: () => void): ScreenDiff {
  const { can, options } = parts;
  return new ScreenDiff({
    colorLevel: can.isColorless ? 0 : can.colorLevel,
    attributes: can.hasModes || can.colorLevel > 0,
    alternateScreen: can.mode === 'fullscreen',
    wholeRows: options.wholeRows ?? process.env.INKPAW_WHOLE_ROWS === '1',
    widths: new GraphemeWidths(parts, redraw),
  });
}

/** The presenter for a terminal's mode. */
export function createPresenter(
  { can, options, window, clock }: ScreenParts,
  own: Pick<InlineParts, 'diff' | 'origin' | 'habits' | 'mayBeDragged'>,
): Presenter {
  const parts = { ...own, window, clock };
  // iTerm2 can keep the lines that scroll off its alternate screen.
  const mayBeMainScreen = can.env.TERM_PROGRAM !== 'iTerm.app';
  return can.mode === 'fullscreen'
    ? new FullscreenPresenter({ ...parts, mayBeMainScreen })
    : new InlinePresenter({ ...parts, scrollbackDelay: options.scrollbackDelay ?? SCROLLBACK_DELAY_MS });
}
