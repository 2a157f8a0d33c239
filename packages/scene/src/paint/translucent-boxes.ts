import type { LayoutBox } from '../layout/box.ts';
import type { Layout } from '../layout/layout.ts';
import { Blender } from './blender.ts';
import { surfaceOf } from './canvas.ts';
import { backdropOf, opacityOf } from './translucency.ts';

const isTranslucent = (box: LayoutBox): boolean =>
  opacityOf(box.props) < 1 || backdropOf(box.props) > 0 || surfaceOf(box)?.isTranslucent === true;

/** The boxes whose look depends on the terminal's own colours. The terminal is asked only while there are some. */
export class TranslucentBoxes {
  readonly #layout: Layout;
  readonly #boxes = new Set<LayoutBox>();
  #colors: object;
  #blender: Blender;
  #stopWatching: (() => void) | undefined;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#colors = layout.options.terminalColors();
    this.#blender = new Blender(layout.options);
  }

  get blender(): Blender {
    return this.#blender;
  }

  /** Call it as a translucent box is painted. */
  add(box: LayoutBox): void {
    const { options } = this.#layout;
    this.#boxes.add(box);
    this.#stopWatching ??= options.watchColors(options.onChange);
  }

  /** Call it before painting. It takes up the terminal's latest colours, and forgets what has become opaque. */
  update(): void {
    const { options, damage } = this.#layout;
    for (const box of this.#boxes) if (!box.id || !isTranslucent(box)) this.#boxes.delete(box);
    if (this.#boxes.size === 0) {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
    if (options.terminalColors() === this.#colors) return;
    this.#colors = options.terminalColors();
    this.#blender = new Blender(options);
    damage.addAll();
  }
}
