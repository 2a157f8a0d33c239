import type { Rect } from '@inkpaw/cells';
import type { LayoutBox } from '../box.ts';
import type { Sizing } from './sizing.ts';

/** One child of a stacked column. */
export class Item {
  readonly box: LayoutBox;
  /** Its place when the stack was last read, or -1 before that. */
  index = -1;
  /** The rows of its slot then, with the gap after it. */
  slotHeight = 0;
  /** False for one that is hidden, positioned or a layer. Yoga keeps those as children of the column. */
  hasSlot = false;
  shrinks = false;
  /** It paints above or below its slot, so it may show while its slot does not. */
  overhangs = false;
  /** The sizing that laid it out last, and its box there, from the top left of its slot. */
  laidOut: { readonly by: Sizing; readonly rect: Rect } | undefined = undefined;

  constructor(box: LayoutBox) {
    this.box = box;
  }
}
