import { CellBuffer, drawLine, NO_LOOK, type Point, styledText, wrap } from '@inkpaw/cells';
import { describeForScreenReader, type Element, frameToString, paintStatic, type Scene } from '@inkpaw/scene';
import type { Terminal } from '@inkpaw/terminal';
import type { RenderMetrics } from './render-metrics.ts';

interface OutputOptions {
  readonly isScreenReaderEnabled?: boolean;
  readonly onRender?: (metrics: RenderMetrics) => void;
}

/** Takes a scene's frames to a terminal, as cells or as strings, and times each stage. */
export class Output {
  readonly #cursors = new Set<() => Point | undefined>();
  readonly #scene: Scene;
  readonly #terminal: Terminal;
  readonly #isSpoken: boolean;
  readonly #onRender: OutputOptions['onRender'];
  #pointerShape: string | undefined;
  /** What each `Static` has printed in debug mode, where every frame repeats it while it is mounted. */
  #history: { readonly element: Element; text: string }[] = [];
  #layoutTime = 0;
  #paintTime = 0;
  #workBefore = { nodesLaidOut: 0, rowsPainted: 0 };

  constructor(scene: Scene, terminal: Terminal, { isScreenReaderEnabled, onRender }: OutputOptions) {
    this.#scene = scene;
    this.#terminal = terminal;
    this.#isSpoken = isScreenReaderEnabled ?? false;
    this.#onRender = onRender;
  }

  /** Whether anyone hears what the frames cost. */
  get isMeasured(): boolean {
    return this.#onRender !== undefined;
  }

  showPointerShape(shape: string | undefined): void {
    if (shape !== this.#pointerShape) this.#terminal.setPointerShape(shape);
    this.#pointerShape = shape;
  }

  /** Asks for the terminal's cursor until released. The newest who has a place for it gets it. */
  addCursor(place: () => Point | undefined): () => void {
    const redraw = (): void => {
      if (this.#terminal.mode !== 'debug') this.#scene.options.onChange();
    };
    this.#cursors.add(place);
    redraw();
    return () => {
      this.#cursors.delete(place);
      redraw();
    };
  }

  layout(): void {
    const start = this.#now();
    this.#scene.scrolling.update();
    this.#layoutTime += this.#now() - start;
  }

  paint(): CellBuffer {
    const start = this.#now();
    const buffer = this.#scene.painter.paint();
    this.#paintTime += this.#now() - start;
    return buffer;
  }

  /** Hands over what each `Static` has just rendered, and returns whether there was any. */
  printStatics(): boolean {
    let hasPrinted = false;
    for (const box of this.#scene.statics.take()) {
      const text = this.#isSpoken
        ? describeForScreenReader(box.element).replace(/.$/s, '$&\n')
        : paintStatic(this.#scene.painter, box);
      if (text) this.#printStatic(box.element, text);
      hasPrinted ||= text !== '';
    }
    return hasPrinted;
  }

  /** The frame as a string. */
  text(): string {
    if (this.#isSpoken) return describeForScreenReader(this.#scene.root);
    return frameToString(this.#scene.painter, this.paint(), this.#scene.layout.columns);
  }

  present(): void {
    const terminal = this.#terminal;
    const isText = terminal.mode === 'debug' || terminal.mode === 'piped';
    const buffer = this.#isSpoken && !isText ? this.#spokenBuffer() : this.paint();
    const start = this.#now();
    let outputLength: number;
    if (isText) {
      this.#history = this.#history.filter(({ element }) => element.isConnected);
      const text = this.#history.map((printed) => printed.text).join('') + this.text();
      terminal.presentText(text);
      outputLength = text.length;
    } else outputLength = terminal.present({ buffer, cursor: this.#cursor() });
    this.#onRender?.(this.#takeMetrics(this.#now() - start, outputLength));
  }

  #now(): number {
    return this.#onRender ? performance.now() : 0;
  }

  #printStatic(element: Element, text: string): void {
    const last = this.#history.at(-1);
    if (this.#terminal.mode !== 'debug') this.#terminal.printStatic(text);
    else if (last?.element === element) last.text += text;
    else this.#history.push({ element, text });
  }

  #cursor(): Point | undefined {
    let found: Point | undefined;
    for (const cursor of this.#cursors) found = cursor() ?? found;
    return found;
  }

  #spokenBuffer(): CellBuffer {
    const { columns } = this.#scene.layout;
    const text = styledText(this.text(), NO_LOOK, undefined, this.#scene.options.ambiguousWidth);
    const lines = text.height === 0 ? [] : wrap(text, columns, 'wrap');
    const buffer = new CellBuffer(columns, lines.length);
    const clip = { x: 0, y: 0, width: columns, height: lines.length };
    for (const [y, line] of lines.entries()) drawLine(buffer, text, line, 0, y, clip);
    return buffer;
  }

  #takeMetrics(writeTime: number, outputLength: number): RenderMetrics {
    const { nodesLaidOut, rowsPainted } = this.#scene.work;
    const metrics = {
      renderTime: this.#layoutTime + this.#paintTime + writeTime,
      layoutTime: this.#layoutTime,
      paintTime: this.#paintTime,
      writeTime,
      nodesLaidOut: nodesLaidOut - this.#workBefore.nodesLaidOut,
      rowsPainted: rowsPainted - this.#workBefore.rowsPainted,
      outputLength,
    };
    this.#layoutTime = this.#paintTime = 0;
    this.#workBefore = { nodesLaidOut, rowsPainted };
    return metrics;
  }
}
