import { lineToAnsi, NO_LOOK, styledText, withOverhang, wrap } from '@inkpaw/cells';
import type { TextStyles } from '@inkpaw/scene';

interface MeasureOptions {
  /** As given to `render`; 1 by default. */
  readonly ambiguousWidth?: 1 | 2;
}

/** The cells that a string takes in a `Text` that does not wrap it. Colour escapes take none. */
export function measureText(text: string, options: MeasureOptions = {}): { width: number; height: number } {
  const { width, height } = styledText(text, NO_LOOK, undefined, options.ambiguousWidth ?? 1);
  return { width, height };
}

/** The lines that a `Text` of this width would show. Each keeps its own colour escapes. */
export function wrapText(
  text: string,
  width: number,
  options: MeasureOptions & Pick<TextStyles, 'wrap'> = {},
): string[] {
  const styled = styledText(text, NO_LOOK, undefined, options.ambiguousWidth ?? 1);
  return wrap(options.wrap === 'prose' ? withOverhang(styled) : styled, width, options.wrap ?? 'wrap').map(
    (line) => lineToAnsi(styled, line),
  );
}
