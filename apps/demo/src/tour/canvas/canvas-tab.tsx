import {
  Box,
  Canvas,
  type CanvasContext,
  type CanvasPoint,
  type DOMElement,
  Spacer,
  Text,
  useAnimation,
  useDrag,
  useKey,
} from 'inkpaw';
import { useRef, useState } from 'react';
import { useSay } from '../frame/status-bar.tsx';
import { Link } from '../link.tsx';
import { type Paint, Palette } from '../palette.tsx';
import { drawSeascape } from './seascape.ts';

const PENS: readonly [Paint, ...Paint[]] = [
  { name: 'mint', color: '#5eead4' },
  { name: 'lemon', color: '#fde047' },
  { name: 'rose', color: '#fb7185' },
  { name: 'sky', color: '#7dd3fc' },
  { name: 'ink', color: '#3b2f8f' },
];

interface Stroke {
  readonly color: string;
  /** In cells, as mouse events give them. */
  readonly cells: readonly CanvasPoint[];
}

/** A moving picture whose shapes know the pointer, to draw on. */
export function CanvasTab() {
  const say = useSay();
  const ref = useRef<DOMElement>(null);
  const [pen, setPen] = useState(PENS[0]);
  const [strokes, setStrokes] = useState<readonly Stroke[]>([]);
  const [hovered, setHovered] = useState<string>();
  const [isPaused, setPaused] = useState(false);
  const [secondsBefore, setSecondsBefore] = useState(0);
  // An animation starts again from 0 after a pause, so the time until then is kept.
  const { time } = useAnimation({ interval: 100, isActive: !isPaused });
  const seconds = secondsBefore + (isPaused ? 0 : time / 1000);

  const begin = (x: number, y: number) =>
    setStrokes((old) => [...old, { color: pen.color, cells: [{ x, y }] }]);
  const extend = (x: number, y: number) =>
    setStrokes((old) =>
      old.map((stroke) =>
        stroke === old.at(-1) ? { ...stroke, cells: [...stroke.cells, { x, y }] } : stroke,
      ),
    );
  const undo = () => setStrokes(strokes.slice(0, -1));
  const clear = () => setStrokes([]);

  const { isDragging } = useDrag(ref, {
    onStart: ({ localX, localY, dx, dy }) => begin(localX - dx, localY - dy),
    onMove: ({ localX, localY }) => extend(localX, localY),
    onEnd: ({ cancelled }) => (cancelled ? undo() : say('Drew a stroke.')),
  });
  useKey('u', undo, { isActive: !isDragging });
  useKey('x', clear, { isActive: !isDragging });
  useKey('space', () => {
    setSecondsBefore(seconds);
    setPaused(!isPaused);
    say(isPaused ? 'Sailing on.' : 'Paused.');
  });

  function draw(canvas: CanvasContext) {
    drawSeascape(canvas, seconds, isDragging ? undefined : hovered);
    for (const { color, cells } of strokes) {
      const points = cells.map(({ x, y }) => ({ x: x * canvas.cellWidth, y: y * canvas.cellHeight }));
      canvas.polyline(points, { color });
    }
  }

  return (
    <Box flexGrow={1} flexDirection="column">
      <Canvas
        ref={ref}
        testID="canvas"
        flexGrow={1}
        resolution="half-block"
        cursor="crosshair"
        draw={draw}
        onClick={({ localX, localY }) => begin(localX, localY)}
        onMouseMove={({ regionId }) => setHovered(regionId)}
        onMouseLeave={() => setHovered(undefined)}
      />
      <Box height={1} flexShrink={0} gap={2}>
        <Palette paints={PENS} value={pen} onChange={setPen} />
        <Link onClick={undo}>Undo</Link>
        <Link onClick={clear}>Clear</Link>
        <Spacer />
        <Text bold wrap="truncate">
          {hovered && `The ${hovered}`}
        </Text>
      </Box>
    </Box>
  );
}
