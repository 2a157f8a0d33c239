import type { LayoutBox } from './box.ts';
import { updateExtent } from './extent.ts';
import type { Layout } from './layout.ts';

/** The texts that have changed since the last layout. Those that measure as they did spare Yoga. */
export class ChangedTexts {
  readonly #layout: Layout;
  #outdated = new Set<LayoutBox>();
  readonly #resized = new Set<LayoutBox>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Those that were resized without Yoga, which must hear of it before it next runs. */
  get resized(): ReadonlySet<LayoutBox> {
    return this.#resized;
  }

  /** Notes that the characters or styles of a text changed. */
  invalidate(box: LayoutBox): void {
    this.#outdated.add(box);
    this.#layout.isDirty = true;
  }

  forget(box: LayoutBox): void {
    this.#resized.delete(box);
  }

  /** Parses the outdated ones again and damages their rows. Returns those that may come to reach other rows. */
  refresh(): LayoutBox[] {
    const outdated = this.#outdated;
    const reaching: LayoutBox[] = [];
    this.#outdated = new Set();
    for (const box of outdated) if (this.#refresh(box)) reaching.push(box);
    return reaching;
  }

  /** Call before Yoga runs. */
  remeasureResized(): void {
    for (const box of this.#resized) this.#remeasure(box);
    this.#resized.clear();
  }

  /**
   * Yoga reuses a measure for nearly equal widths, so a row that lacks room can end up a cell apart
   * depending on when it was last measured. Strings are kept in snapshots: they measure when Ink does.
   */
  remeasureAsInkWould(box: LayoutBox): void {
    if (this.#layout.options.isString) this.#remeasure(box);
  }

  #remeasure(box: LayoutBox): void {
    box.measure?.invalidate();
    this.#layout.reflow(box);
  }

  #refresh(box: LayoutBox): boolean {
    const layout = this.#layout;
    const { text, measure, extentBottom } = box;
    if (!box.id || !text || !measure) return false;
    const before = text.measured;
    if (text.refresh()) {
      this.remeasureAsInkWould(box);
      if (!measure.awaitsYoga && !measure.answersHold()) {
        if (measure.resizeInFixedBox(before)) this.#resized.add(box);
        else this.#remeasure(box);
      }
    }
    layout.damage.addBox(box, text.unchangedRows);
    // Text that Yoga is about to visit gets its extent then; wrapping to its old width would be wasted.
    if (measure.awaitsYoga || updateExtent(box)) layout.markStale(box);
    // Text that wraps as before spares Yoga, yet may now fit once a scrollbar's column is given back.
    if (text.lines.length > text.content.height)
      for (let outer = box.container; outer; outer = outer.container) layout.noteView(outer);
    return measure.awaitsYoga || box.extentBottom !== extentBottom;
  }
}
