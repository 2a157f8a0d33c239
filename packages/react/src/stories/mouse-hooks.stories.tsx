import {
  Box,
  type DOMElement,
  Text,
  useClick,
  useClickOutside,
  useClipboard,
  useDrag,
  useDrop,
  useKey,
  useMouse,
  useMouseControl,
  useSelection,
} from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { type ReactElement, useRef, useState } from 'react';

export default {
  title: 'Mouse/Hooks',
  parameters: { columns: 44, rows: 7, audit: { 'mouse-only': false } },
} satisfies Meta;

const PANEL = { borderStyle: 'round', paddingX: 1 } as const;

function Pad(): ReactElement {
  const ref = useRef<DOMElement>(null);
  const { localX, localY, isOver, isPressed } = useMouse(ref);
  return (
    <Box ref={ref} {...PANEL} width={30} height={5} borderColor={isOver ? 'cyan' : 'gray'}>
      <Text bold={isPressed}>
        {isOver ? `${isPressed ? 'Pressed' : 'Over'} at ${localX}, ${localY}` : 'Point here'}
      </Text>
    </Box>
  );
}

export const UseMouse: StoryObj = {
  render: () => <Pad />,
  play: ({ app }) => app.hover({ x: 12, y: 2 }),
};

function Counter(): ReactElement {
  const ref = useRef<DOMElement>(null);
  const [count, setCount] = useState(0);
  useClick(ref, () => setCount(count + 1));
  useClick(ref, () => setCount(count - 1), { button: 'right' });
  return (
    <Box ref={ref} {...PANEL} alignSelf="flex-start" cursor="pointer">
      <Text>Left adds, right takes away: {count}</Text>
    </Box>
  );
}

export const UseClick: StoryObj = {
  render: () => <Counter />,
  play: async ({ app }) => {
    await app.doubleClick('adds');
    await app.rightClick('adds');
  },
};

function Card(): ReactElement {
  const ref = useRef<DOMElement>(null);
  const { isDragging, dx, dy } = useDrag(ref, { data: 'a card' });
  return (
    <Box
      ref={ref}
      {...PANEL}
      height={3}
      left={dx}
      top={dy}
      zIndex={1}
      borderColor={isDragging ? 'cyan' : 'gray'}
    >
      <Text>Drag me</Text>
    </Box>
  );
}

export const UseDrag: StoryObj = {
  render: () => (
    <Box height={7}>
      <Card />
    </Box>
  ),
  play: async ({ app }) => {
    await app.mouseDown('Drag me');
    await app.hover({ x: 20, y: 4 });
  },
};

function Tray(): ReactElement {
  const ref = useRef<DOMElement>(null);
  const [dropped, setDropped] = useState('nothing');
  const { isOver, canDrop } = useDrop<string>(ref, { onDrop: setDropped });
  return (
    <Box ref={ref} {...PANEL} flexGrow={1} borderColor={isOver ? 'green' : canDrop ? 'cyan' : 'gray'}>
      <Text>The tray holds {dropped}</Text>
    </Box>
  );
}

export const UseDrop: StoryObj = {
  render: () => (
    <Box height={7} gap={2}>
      <Card />
      <Tray />
    </Box>
  ),
  play: ({ app }) => app.drag('Drag me', 'tray'),
};

function Popover(): ReactElement {
  const ref = useRef<DOMElement>(null);
  const [isOpen, setOpen] = useState(true);
  useClickOutside(ref, () => setOpen(false));
  return (
    <Box ref={ref} {...PANEL} alignSelf="flex-start" onClick={() => setOpen(true)}>
      <Text>{isOpen ? 'Open: press anywhere else' : 'Closed: click to open'}</Text>
    </Box>
  );
}

export const UseClickOutside: StoryObj = {
  render: () => <Popover />,
  play: ({ app }) => app.click({ x: 40, y: 5 }),
};

function Quote(): ReactElement {
  const { text } = useSelection();
  const { copy } = useClipboard();
  return (
    <Box flexDirection="column">
      <Box {...PANEL} userSelect="text">
        <Text>Drag to select. The border and the breaks at soft wraps are never copied.</Text>
      </Box>
      <Text dimColor onClick={() => copy(text)}>
        Click to copy {JSON.stringify(text)}
      </Text>
    </Box>
  );
}

export const UseSelection: StoryObj = {
  render: () => <Quote />,
  play: ({ app }) => app.drag('and', 'breaks'),
};

function MouseSwitch(): ReactElement {
  const { isEnabled, enable, disable } = useMouseControl();
  useKey('m', enable);
  return (
    <Box {...PANEL} onClick={disable}>
      <Text>{isEnabled ? 'Click to give the mouse back' : 'Press m to take the mouse'}</Text>
    </Box>
  );
}

export const UseMouseControl: StoryObj = {
  render: () => <MouseSwitch />,
  play: ({ app }) => app.click('Click'),
};
