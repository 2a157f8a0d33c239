import {
  Box,
  Canvas,
  type CanvasContext,
  type DOMElement,
  Layer,
  ScrollView,
  Text,
  useAnimation,
} from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { type ReactElement, useRef, useState } from 'react';

export default { title: 'Mouse/Components', parameters: { columns: 44, rows: 9 } } satisfies Meta;

export const Scrolling: StoryObj = {
  render: () => (
    <ScrollView height={9} borderStyle="round" paddingX={1}>
      {Array.from({ length: 30 }, (_, index) => (
        <Text key={index}>
          <Text dimColor>{String(index + 1).padStart(2)}</Text> compiled module-{index + 1}.ts
        </Text>
      ))}
    </ScrollView>
  ),
  play: ({ app }) => app.wheel({ x: 5, y: 3 }, 3),
};

function Details(): ReactElement {
  const anchor = useRef<DOMElement>(null);
  const [isOpen, setOpen] = useState(false);
  return (
    <Box borderStyle="round" paddingX={1} overflow="hidden">
      <Text>
        This box clips.{' '}
        <Text ref={anchor} color="cyan" underline onClick={() => setOpen(!isOpen)}>
          Details
        </Text>
      </Text>
      {isOpen && (
        <Layer anchor={anchor} borderStyle="round" borderColor="cyan" paddingX={1}>
          <Text>{'A layer is clipped\nby no ancestor.'}</Text>
        </Layer>
      )}
    </Box>
  );
}

export const Layers: StoryObj = {
  render: () => <Details />,
  parameters: { rows: 6, audit: { 'mouse-only': false } },
  play: ({ app }) => app.click('Details'),
};

function Wave(): ReactElement {
  const { time } = useAnimation({ interval: 50 });
  const [region, setRegion] = useState<string>();
  const draw = (context: CanvasContext): void => {
    const { width, height } = context;
    const middle = height / 2;
    const points = Array.from({ length: width }, (_, x) => ({
      x,
      y: middle + Math.sin(x / 7 + time / 300) * (middle - 5),
    }));
    context.line(0, middle, width, middle, { color: 'gray', dash: [2, 2] });
    context.polyline(points, { color: 'cyan' });
    context.fillRect(0, 0, width, middle, { id: 'above', opacity: 0 });
    context.fillRect(0, middle, width, middle, { id: 'below', opacity: 0 });
    context.text(width - 1, 0, region ?? 'point at it', { align: 'right', dimColor: true });
  };
  return (
    <Canvas
      width={44}
      height={9}
      resolution="braille"
      draw={draw}
      onMouseMove={(event) => setRegion(event.regionId)}
    />
  );
}

export const Drawing: StoryObj = {
  render: () => <Wave />,
  play: ({ app }) => app.hover({ x: 10, y: 7 }),
};
