import type { CanvasContext } from 'inkpaw';
import { fitPicture, type ImageFit, scaleSize } from '../fit.ts';
import { resample } from '../resample.ts';
import type { ImagePixels, Size } from '../source.ts';
import { placeCommand, transmitCommands } from './commands.ts';
import { drawPlaceholders, MAX_CELLS, randomImageId } from './placeholders.ts';

/** A terminal that shows pictures. */
export interface ImageTerminal {
  sendImage(id: number, commands: string): void;
  freeImage(id: number): void;
  keepImage(id: number): void;
}

/** A picture in a terminal's memory. Images that show the same one in the same way share it. */
interface SentImage {
  readonly id: number;
  readonly source: ImagePixels;
  readonly fit: ImageFit;
  /** The pixels that were sent. */
  readonly size: Size;
  readonly slots: Set<ImageSlot>;
  cells: Size;
}

/** What an `Image` wants shown: a grid of cells, of `cellSize` pixels each. */
interface View {
  readonly source: ImagePixels;
  readonly fit: ImageFit;
  readonly cells: Size;
  readonly cellSize: Size;
}

/** How far the terminal may scale what it has, before a resized picture is sent again. It does not average. */
const LEAST_SCALE = 0.5;
const MOST_SCALE = 1.25;

const sentImages = /* @__PURE__ */ new WeakMap<ImageTerminal, Set<SentImage>>();

const isSameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

function pixelsFor({ source, fit, cells, cellSize }: View): ReturnType<typeof fitPicture> {
  const box = { width: cells.width * cellSize.width, height: cells.height * cellSize.height };
  const { area, size } = fitPicture(source, box, fit);
  // The terminal fits a whole picture to its cells by itself, so there is no need to send an enlarged one.
  return { area, size: fit === 'contain' && size.width > source.width ? scaleSize(source, 1) : size };
}

function canServe(sent: SentImage, view: View): boolean {
  if (sent.source !== view.source || sent.fit !== view.fit) return false;
  const { size } = pixelsFor(view);
  if (view.fit !== 'contain') return isSameSize(size, sent.size);
  const scale = size.width / sent.size.width;
  return scale >= LEAST_SCALE && scale <= MOST_SCALE;
}

/** The picture that one `Image` has in a terminal, from sending it to freeing it. */
export class ImageSlot {
  readonly #terminal: ImageTerminal;
  readonly #all: Set<SentImage>;
  readonly #isKept: boolean;
  #sent: SentImage | undefined;

  /** A picture that `isKept` is never freed, since its cells join the terminal's history. */
  constructor(terminal: ImageTerminal, isKept: boolean) {
    this.#terminal = terminal;
    this.#isKept = isKept;
    this.#all = sentImages.get(terminal) ?? new Set();
    sentImages.set(terminal, this.#all);
  }

  /** Fills a canvas of cells with placeholders, and sends the terminal whatever it lacks to show them. */
  draw(context: CanvasContext, source: ImagePixels, fit: ImageFit, cellSize: Size): void {
    // A picture that is hidden has no size. It is kept for when it shows again.
    if (context.width === 0 || context.height === 0) return;
    const cells = { width: Math.min(MAX_CELLS, context.width), height: Math.min(MAX_CELLS, context.height) };
    const view = { source, fit, cells, cellSize };
    const sent = this.#findSent(view) ?? this.#resizeOwn(view) ?? this.#send(view);
    if (sent !== this.#sent) this.release();
    sent.slots.add(this);
    this.#sent = sent;
    if (this.#isKept && this.#all.delete(sent)) this.#terminal.keepImage(sent.id);
    drawPlaceholders(context, sent.id, cells);
  }

  /** Frees the picture, unless another `Image` shows it too. */
  release(): void {
    const sent = this.#sent;
    this.#sent = undefined;
    sent?.slots.delete(this);
    if (sent?.slots.size === 0 && this.#all.delete(sent)) this.#terminal.freeImage(sent.id);
  }

  #findSent(view: View): SentImage | undefined {
    return [this.#sent, ...this.#all].find(
      (sent) => sent && isSameSize(sent.cells, view.cells) && canServe(sent, view),
    );
  }

  #resizeOwn(view: View): SentImage | undefined {
    const sent = this.#sent;
    if (sent?.slots.size !== 1 || !this.#all.has(sent) || !canServe(sent, view)) return undefined;
    sent.cells = view.cells;
    this.#terminal.sendImage(sent.id, placeCommand(sent.id, view.cells));
    return sent;
  }

  #send(view: View): SentImage {
    const { source, fit, cells } = view;
    const taken = new Set([...this.#all].map(({ id }) => id));
    let id = randomImageId();
    while (taken.has(id)) id = randomImageId();
    const { area, size } = pixelsFor(view);
    this.#terminal.sendImage(id, transmitCommands(id, resample(source, size, area), cells));
    const sent = { id, source, fit, size, cells, slots: new Set<ImageSlot>() };
    this.#all.add(sent);
    return sent;
  }
}
