import type { CanvasContext, CanvasPoint } from 'inkpaw';

const HORIZON = 0.62;
const SEA = '#16204d';
const SUN = '#ffd98a';
const OUTLINE = '#ffffff';

/** A polygon with a name, which mouse events report as their `regionId`. */
interface Shape {
  readonly id: string;
  readonly color: string;
  readonly points: readonly CanvasPoint[];
}

/** Draws a sunset at a moment in time, with marching dashes around the `hovered` shape. */
export function drawSeascape(canvas: CanvasContext, seconds: number, hovered: string | undefined): void {
  const horizon = Math.round(canvas.height * HORIZON);
  const [distant, near] = [landscape(canvas, horizon), boat(canvas, horizon, seconds)];
  const fill = ({ points, color, id }: Shape) => canvas.fillPolygon(points, { color, id });

  drawSky(canvas, horizon, seconds);
  distant.forEach(fill);
  drawSea(canvas, horizon, seconds);
  near.forEach(fill);
  for (const { id, points } of [...distant, ...near]) {
    if (id === hovered)
      canvas.strokePolygon(points, { color: OUTLINE, dash: [2, 2], dashOffset: Math.floor(seconds * 8) });
  }
}

function drawSky(canvas: CanvasContext, horizon: number, seconds: number): void {
  const { width } = canvas;
  canvas.fillRect(0, 0, width, horizon, { color: '#1b1646' });
  for (let y = 0; y < horizon; y++) {
    canvas.fillRect(0, y, width, 1, { color: '#e0459b', opacity: (y / horizon) ** 2.5 });
    canvas.fillRect(0, y, width, 1, { color: '#ff9e57', opacity: (y / horizon) ** 6 });
  }
  for (let star = 1; star <= width / 5; star++) {
    const opacity = 0.3 + 0.28 * Math.sin(seconds * 2 + star);
    // Multiples of irrational numbers scatter evenly, and the same way in every frame.
    canvas.point(((star * Math.SQRT2) % 1) * width, ((star * Math.E) % 1) * horizon * 0.4, {
      color: OUTLINE,
      opacity,
    });
  }
}

function drawSea(canvas: CanvasContext, horizon: number, seconds: number): void {
  const { width, height } = canvas;
  canvas.fillRect(0, horizon, width, height - horizon, { color: SEA, id: 'sea' });
  for (let y = horizon; y < height; y++) {
    const nearness = (y - horizon) / (height - horizon);
    canvas.fillRect(0, y, width, 1, { color: '#b0459b', opacity: 0.4 * (1 - nearness) ** 2 });
    if ((y - horizon) % 2 === 0) continue;
    const reach = height * 0.2 * (1 - nearness * 0.7);
    const middle = width / 2 + Math.sin(seconds * 2 + y) * 2;
    canvas.line(middle - reach, y, middle + reach, y, { color: SUN, opacity: 0.7 * (1 - nearness) ** 2 });
  }
}

function landscape({ width, height }: CanvasContext, horizon: number): Shape[] {
  const radius = height * 0.24;
  const sun = Array.from({ length: 32 }, (_, step) => ({
    x: width / 2 + radius * Math.cos((step * Math.PI) / 16),
    y: Math.min(horizon - 1, horizon - radius * 0.55 + radius * Math.sin((step * Math.PI) / 16)),
  }));
  /** A ridge from `left` to `right`. All are shares: of the width, and of the sky's height. */
  const ridge = (left: number, right: number, peaks: number[]) =>
    [0, ...peaks, 0].map((peak, index) => ({
      x: width * (left + ((right - left) * index) / (peaks.length + 1)),
      y: (horizon - 1) * (1 - peak),
    }));
  return [
    { id: 'sun', color: SUN, points: sun },
    { id: 'mountains', color: '#46286e', points: ridge(-0.1, 0.38, [0.35, 0.62, 0.3, 0.4, 0.15]) },
    { id: 'island', color: '#35215f', points: ridge(0.68, 1.05, [0.25, 0.2, 0.45, 0.25]) },
  ];
}

function boat({ width, height }: CanvasContext, horizon: number, seconds: number): Shape[] {
  const unit = height / 38;
  const lap = width + 16 * unit;
  const x = Math.round(((width * 0.8 + seconds * 2) % lap) - 8 * unit);
  const y = Math.round(horizon + (height - horizon) * 0.55);
  const at = (dx: number, dy: number) => ({ x: x + dx * unit, y: y + dy * unit });
  return [
    { id: 'boat', color: '#fdf3e7', points: [at(0, -11), at(0, -2), at(-5, -2)] },
    { id: 'boat', color: '#ffb4a2', points: [at(2, -9), at(6, -2), at(2, -2)] },
    { id: 'boat', color: '#e5484d', points: [at(-6, 0), at(7, 0), at(5, 2), at(-4, 2)] },
  ];
}
