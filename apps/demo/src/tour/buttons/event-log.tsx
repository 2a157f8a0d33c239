import { type MouseEvent, ScrollView, Text } from 'inkpaw';
import { type Hue, useColors } from '../colors.ts';
import { Panel } from '../panel.tsx';

/** A mouse event, and the name of what it happened to. */
export interface LoggedEvent {
  readonly id: number;
  readonly source: string;
  readonly event: MouseEvent;
}

const TYPE_COLORS: Partial<Record<MouseEvent['type'], Hue>> = {
  mouseenter: 'teal',
  mouseleave: 'teal',
  mousedown: 'amber',
  mouseup: 'amber',
  click: 'green',
  doubleclick: 'green',
};

/** The events that the buttons got, following the newest unless it is scrolled back. */
export function EventLog({ entries }: { readonly entries: readonly LoggedEvent[] }) {
  const colors = useColors();
  return (
    <Panel title="Events" flexGrow={1} flexBasis={0}>
      <ScrollView flexGrow={1} scrollbarColor={colors.muted} paddingX={1} stickToBottom>
        {entries.length === 0 && <Text color={colors.muted}>What the buttons hear will show here.</Text>}
        {entries.map(({ id, source, event }) => (
          <Text key={id} wrap="truncate">
            <Text color={colors[TYPE_COLORS[event.type] ?? 'pink']}>{event.type.padEnd(13)}</Text>
            {source.padEnd(9)}
            <Text color={colors.muted}>{describe(event)}</Text>
          </Text>
        ))}
      </ScrollView>
    </Panel>
  );
}

function describe(event: MouseEvent): string {
  const modifiers = (['ctrl', 'alt', 'shift'] as const).filter((name) => event[name]);
  const button = event.clickCount > 0 ? `${[...modifiers, event.button].join('+')} ×${event.clickCount}` : '';
  return `at ${event.x},${event.y}`.padEnd(11) + `local ${event.localX},${event.localY}`.padEnd(14) + button;
}
