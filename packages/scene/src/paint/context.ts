import type { Rect } from '@inkpaw/cells';
import type { LayoutBox } from '../layout/box.ts';
import type { TextRange } from '../text/text-block.ts';
import type { Element } from '../tree/element.ts';
import type { StageOptions } from '../tree/options.ts';
import type { Picture } from './picture.ts';
import type { TranslucentBoxes } from './translucent-boxes.ts';

/** What is painted on, and all that shows besides the boxes and their props. */
export interface PaintContext {
  picture: Picture;
  readonly options: StageOptions;
  readonly work: { nodesPainted: number; rowsPainted: number };
  readonly translucent: TranslucentBoxes;
  selected: ReadonlyMap<LayoutBox, TextRange>;
  selectionColor?: string | undefined;
  dragged?: Element | undefined;
  focusedView?: LayoutBox | undefined;
}

/** Paints one part of a box whose top left is at `x`, `y`, as far as it is inside `clip`. */
export type PaintPart<More extends unknown[] = []> = (
  context: PaintContext,
  box: LayoutBox,
  x: number,
  y: number,
  clip: Rect,
  ...more: More
) => void;
