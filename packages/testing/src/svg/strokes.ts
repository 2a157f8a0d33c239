import { element, hex } from './markup.ts';

/** The lines of one colour and thickness. Those that touch end to end become one. */
export class Stroke {
  /** The start and end of each span, by the row or column that it runs along. */
  readonly #lanes = { h: new Map<number, [number, number][]>(), v: new Map<number, [number, number][]>() };
  #curves = '';

  /** A horizontal (`h`) or vertical (`v`) line. */
  line(direction: 'h' | 'v', lane: number, from: number, to: number): void {
    const spans = this.#lanes[direction].get(lane) ?? [];
    this.#lanes[direction].set(lane, spans);
    spans.push([Math.min(from, to), Math.max(from, to)]);
  }

  /** Any other path data. */
  curve(path: string): void {
    this.#curves += path;
  }

  toPath(): string {
    let path = this.#curves;
    for (const direction of ['h', 'v'] as const) {
      for (const [lane, spans] of this.#lanes[direction]) {
        for (const [from, to] of joined(spans)) {
          path += `M${direction === 'h' ? `${from} ${lane}` : `${lane} ${from}`}${direction}${to - from}`;
        }
      }
    }
    return path;
  }
}

function joined(spans: [number, number][]): [number, number][] {
  const result: [number, number][] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

/** A layer of shapes. Rectangles and dots are thick lines too, which are the shortest to write. */
export class Strokes {
  readonly #strokes = new Map<string, { color: number; thickness: number; stroke: Stroke }>();

  of(color: number, thickness: number): Stroke {
    const key = `${color} ${thickness}`;
    const entry = this.#strokes.get(key) ?? { color, thickness, stroke: new Stroke() };
    this.#strokes.set(key, entry);
    return entry.stroke;
  }

  rectangle(color: number, x: number, y: number, width: number, height: number): void {
    this.of(color, height).line('h', y + height / 2, x, x + width);
  }

  /** A group with one path for each stroke, or nothing when there are none. */
  toMarkup(attributes: Record<string, string>): string {
    const paths = [...this.#strokes.values()].map(({ color, thickness, stroke }) =>
      element('path', { stroke: hex(color), 'stroke-width': thickness, d: stroke.toPath() }),
    );
    return paths.length === 0 ? '' : element('g', { fill: 'none', ...attributes }, paths.join('\n'));
  }
}
