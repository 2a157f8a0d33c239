import { Box, type DOMElement, type DragOptions, useBoxMetrics, useDrag, useKey } from 'inkpaw';
import { useRef, useState } from 'react';
import { clamp } from '../clamp.ts';
import { useSay } from '../frame/status-bar.tsx';
import { Link } from '../link.tsx';
import { type Paint, Palette } from '../palette.tsx';
import { useArrows } from '../use-arrows.ts';
import { BLANK, COLUMNS, PAINTS, PAW, ROWS, type Square, withLine } from './picture.ts';
import { SquareView } from './square-view.tsx';

const PALETTE_COLUMNS = 12;

/** A grid to paint on: one set of handlers on the whole of it, and local coordinates. */
export function GridTab() {
  const say = useSay();
  const room = useRef<DOMElement>(null);
  const grid = useRef<DOMElement>(null);
  const lastPainted = useRef<Square>({ x: 0, y: 0 });
  const [picture, setPicture] = useState(PAW);
  const [paint, setPaint] = useState<Paint>(PAINTS[0]);
  const [cursor, setCursor] = useState<Square>();

  const { width, height } = useBoxMetrics(room);
  const size = Math.max(1, Math.floor(Math.min(height / ROWS, (width - PALETTE_COLUMNS) / (COLUMNS * 2))));
  const squareAt = (x: number, y: number): Square => ({
    x: Math.floor(x / (size * 2)),
    y: Math.floor(y / size),
  });

  function toggle(square: Square) {
    const isPainted = picture[square.y]?.[square.x] === paint.color;
    setPicture(withLine(picture, square, square, isPainted ? undefined : paint.color));
    say(`${isPainted ? 'Erased' : 'Painted'} square ${square.x},${square.y}.`);
  }

  function clear() {
    setPicture(BLANK);
    say('Cleared the grid.');
  }

  const brush = (color: string | undefined): DragOptions => ({
    onStart({ localX, localY, dx, dy }) {
      lastPainted.current = squareAt(localX - dx, localY - dy);
      setCursor(undefined);
    },
    onMove({ localX, localY }) {
      const [from, to] = [lastPainted.current, squareAt(localX, localY)];
      lastPainted.current = to;
      setPicture((old) => withLine(old, from, to, color));
    },
    onEnd: () => say(color ? 'Painted a stroke.' : 'Erased a stroke.'),
  });
  const painting = useDrag(grid, brush(paint.color));
  const erasing = useDrag(grid, { ...brush(undefined), button: 'right' });
  const shownCursor = painting.isDragging || erasing.isDragging ? undefined : cursor;

  useArrows((dx, dy) =>
    setCursor(
      cursor
        ? { x: clamp(cursor.x + dx, 0, COLUMNS - 1), y: clamp(cursor.y + dy, 0, ROWS - 1) }
        : { x: 0, y: 0 },
    ),
  );
  useKey(['space', 'enter'], () => cursor && toggle(cursor));
  useKey('x', clear);

  return (
    <Box ref={room} flexGrow={1} alignItems="center" justifyContent="center" gap={size}>
      <Box
        ref={grid}
        testID="grid"
        flexDirection="column"
        flexShrink={0}
        cursor="crosshair"
        onClick={({ localX, localY }) => toggle(squareAt(localX, localY))}
        onMouseMove={({ localX, localY }) => setCursor(squareAt(localX, localY))}
        onMouseLeave={() => setCursor(undefined)}
      >
        {picture.map((row, y) => (
          <Box key={y}>
            {row.map((color, x) => (
              <SquareView
                key={x}
                color={color}
                size={size}
                brush={shownCursor?.x === x && shownCursor.y === y ? paint.color : undefined}
              />
            ))}
          </Box>
        ))}
      </Box>
      <Box flexDirection="column" alignItems="center" gap={1}>
        <Palette
          paints={PAINTS}
          value={paint}
          onChange={setPaint}
          showNames={width >= COLUMNS * 2 + PALETTE_COLUMNS}
          flexDirection="column"
          gap={size > 1 ? 1 : 0}
        />
        <Link onClick={clear}>Clear</Link>
      </Box>
    </Box>
  );
}
