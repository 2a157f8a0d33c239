import { CellBuffer, drawLine, NO_LOOK, type Point, styledText, wrap } from '@inkpaw/cells';
import { describeForScreenReader, type Element, frameToString, paintStatic, type Scene } from '@inkpaw/scene';
import type { Terminal } from '@inkpaw/terminal';
import type { RenderMetrics } from './options.ts';

/** Takes a scene's frames to a terminal, as cells or as strings, and times each stage. */
export class Output {
  readonly #cursors = new Set<() => Point | undefined>();
  readonly #scene: Scene;
  readonly #terminal: Terminal;
  readonly #isSpoken: boolean;
  readonly #now: () => number;
  /** What each `Static` has printed in debug mode, where every frame repeats it while it is mounted. */
  #history: { readonly element: Element; text: string }[] = [];
  #layoutTime = 0;
  #paintTime = 0;
  #workBefore = { nodesLaidOut: 0, rowsPainted: 0 };

  constructor(scene: Scene, terminal: Terminal, isScreenReaderEnabled: boolean, isTimed: boolean) {
    this.#now = isTimed ? () => performance.now() : () => 0;
    this.#scene = scene;
    this.#terminal = terminal;
    this.#isSpoken = isScreenReaderEnabled;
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
    this.#scene.layout();
    this.#layoutTime += this.#now() - start;
  }

  paint(): CellBuffer {
    const start = this.#now();
    const buffer = this.#scene.paint();
    this.#paintTime += this.#now() - start;
    return buffer;
  }

  /** Hands over what each `Static` has just rendered, and returns whether there was any. */
  printStatics(): boolean {
    const { pendingStatics } = this.#scene;
    if (pendingStatics.size === 0) return false;
    let hasPrinted = false;
    for (const element of pendingStatics) {
      const items = element.props.children as readonly unknown[];
      if (!element.id || items.length === 0) continue;
      const text = this.#isSpoken
        ? describeForScreenReader(element).replace(/.$/s, '$&\n')
        : paintStatic(element);
      if (text) this.#printStatic(element, text);
      hasPrinted ||= text !== '';
    }
    pendingStatics.clear();
    return hasPrinted;
  }

  /** The frame as a string. */
  text(): string {
    if (this.#isSpoken) return describeForScreenReader(this.#scene.root);
    return frameToString(this.#scene, this.paint());
  }

  present(): RenderMetrics {
    const terminal = this.#terminal;
    const isText = terminal.mode === 'debug' || terminal.mode === 'piped';
    const buffer = this.#isSpoken && !isText ? this.#spokenBuffer() : this.paint();
    const start = this.#now();
    let outputLength: number;
    if (isText) {
      this.#history = this.#history.filter(({ element }) => element.id);
      const text = this.#history.map((printed) => printed.text).join('') + this.text();
      terminal.presentText(text);
      outputLength = text.length;
    } else outputLength = terminal.present({ buffer, cursor: this.#cursor() });
    return this.#takeMetrics(this.#now() - start, outputLength);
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
    const { columns, options } = this.#scene;
    const text = styledText(this.text(), NO_LOOK, undefined, options.ambiguousWidth);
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
