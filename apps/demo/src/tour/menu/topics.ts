/** An entry of the menu. */
export interface Topic {
  readonly name: string;
  readonly summary: string;
  readonly example: string;
}

/** The parts of the API that the tour is made of. */
export const TOPICS: readonly [Topic, ...Topic[]] = [
  {
    name: 'Handlers',
    summary: 'Every Box and Text takes mouse handlers. Events are captured and bubble as they do on the web.',
    example: `<Box onClick={open} onContextMenu={showMenu}>
  <Text onDoubleClick={rename}>{name}</Text>
</Box>`,
  },
  {
    name: 'Hovering',
    summary:
      'useMouse tells what the pointer does to an element, and renders again only for the fields that you read.',
    example: `const { isOver, isPressed } = useMouse(ref);

<Text ref={ref} bold={isOver} inverse={isPressed}>
  Save
</Text>`,
  },
  {
    name: 'Dragging',
    summary:
      'useDrag holds the pointer from the press to the release, and useDrop takes what it carries. Escape cancels.',
    example: `const { isDragging, dx, dy } = useDrag(card, {
  data: task,
});

const { isOver } = useDrop(column, {
  onDrop: (task) => move(task, 'done'),
});`,
  },
  {
    name: 'Scrolling',
    summary: 'A ScrollView moves by wheel, keys and scrollbar, with no layout and no render.',
    example: `<ScrollView height={10} stickToBottom>
  {messages}
</ScrollView>`,
  },
  {
    name: 'Layers',
    summary: 'A Layer floats above the app, beside an element or a point, and flips to stay on screen.',
    example: `<Layer anchor={button} placement="bottom" modal>
  <Text>Are you sure?</Text>
</Layer>`,
  },
  {
    name: 'Selecting',
    summary:
      'The mouse selects the text that you allow. A copy has the source text, without borders or wrapping.',
    example: `const { text } = useSelection();
const { copy } = useClipboard();
useKey('c', () => copy(text));

<Text userSelect="text">{notes}</Text>`,
  },
  {
    name: 'Drawing',
    summary:
      'A Canvas draws in cells, half blocks or braille. Mouse events name the shape under the pointer.',
    example: `<Canvas
  resolution="half-block"
  draw={(c) => c.fillPolygon(sail, { id: 'boat' })}
  onClick={(event) => board(event.regionId)}
/>`,
  },
];
