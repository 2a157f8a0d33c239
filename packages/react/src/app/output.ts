import { bufferToString, CellBuffer, drawLine, NO_LOOK, type Point, styledText, wrap } from '@inkpaw/cells';
import { describeForScreenReader, paintStatic, type Scene } from '@inkpaw/scene';
import type { Terminal } from '@inkpaw/terminal';
import type { RenderMetrics } from './options.ts';

/** Takes a scene's frames to a terminal, as cells or as strings, and times each stage. */
export class Output {
  readonly #cursors = new Set<() => Point | undefined>();
  readonly #scene: Scene;
  readonly #terminal: Terminal;
  readonly #isSpoken: boolean;
  #layoutTime = 0;
  #paintTime = 0;
  #workBefore = { nodesLaidOut: 0, rowsPainted: 0 };

  constructor(scene: Scene, terminal: Terminal, isScreenReaderEnabled: boolean) {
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
    const start = performance.now();
    this.#scene.layout();
    this.#layoutTime += performance.now() - start;
  }

  paint(): CellBuffer {
    const start = performance.now();
    const buffer = this.#scene.paint();
    this.#paintTime += performance.now() - start;
    return buffer;
  }

  /** Hands over what each `Static` has just rendered, and returns whether there was any. */
  printStatics(): boolean {
    const { pendingStatics } = this.#scene;
    if (pendingStatics.size === 0) return false;
    let text = '';
    for (const element of pendingStatics) {
      if (!element.id || element.children.length === 0) continue;
      if (!this.#isSpoken) text += paintStatic(element);
      else text += describeForScreenReader(element).replace(/.$/s, '$&\n');
    }
    pendingStatics.clear();
    if (text) this.#terminal.printStatic(text);
    return text !== '';
  }

  /** The frame as a string. */
  text(): string {
    return this.#isSpoken ? describeForScreenReader(this.#scene.root) : bufferToString(this.paint());
  }

  present(): RenderMetrics {
    const terminal = this.#terminal;
    const buffer = this.#isSpoken ? this.#spokenBuffer() : this.paint();
    const start = performance.now();
    let outputLength: number;
    if (terminal.mode === 'debug' || terminal.mode === 'piped') {
      const text = this.#isSpoken ? this.text() : bufferToString(buffer);
      terminal.presentText(text);
      outputLength = text.length;
    } else outputLength = terminal.present({ buffer, cursor: this.#cursor() });
    return this.#takeMetrics(performance.now() - start, outputLength);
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
