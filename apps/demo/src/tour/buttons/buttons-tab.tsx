import { Box, type MouseEvent, type MouseHandlers, useKey, useWindowSize } from 'inkpaw';
import { useState } from 'react';
import { Button } from '../button.tsx';
import { useColors } from '../colors.ts';
import { useSay } from '../frame/status-bar.tsx';
import { BigNumber } from './big-number.tsx';
import { EventLog, type LoggedEvent } from './event-log.tsx';

const EVENTS_KEPT = 100;
const ROWS_FOR_LOG = 18;

/** A counter: clicks, hover and press feedback, the wheel, and the events behind them. */
export function ButtonsTab() {
  const colors = useColors();
  const say = useSay();
  const isTall = useWindowSize().rows >= ROWS_FOR_LOG;
  const [count, setCount] = useState(0);
  const [entries, setEntries] = useState<readonly LoggedEvent[]>([]);

  function change(next: number) {
    setCount(next);
    say(`The count is ${next}.`);
  }

  /** Handlers that log what a button hears, and set the count when it is clicked. */
  function listen(source: string, next: number): MouseHandlers {
    const log = (event: MouseEvent) =>
      setEntries((old) => [...old, { id: (old.at(-1)?.id ?? 0) + 1, source, event }].slice(-EVENTS_KEPT));
    return {
      onMouseEnter: log,
      onMouseLeave: log,
      onMouseDown: log,
      onMouseUp: log,
      onDoubleClick: log,
      onContextMenu: log,
      onClick(event) {
        log(event);
        change(next);
      },
    };
  }

  useKey(['+', '=', 'up'], () => change(count + 1));
  useKey(['-', 'down'], () => change(count - 1));
  useKey('r', () => change(0));

  return (
    <Box flexGrow={1} flexDirection="column">
      <Box
        flexGrow={1}
        flexBasis={0}
        minHeight={6}
        flexDirection="column"
        alignItems="center"
        justifyContent="center"
        gap={isTall ? 1 : 0}
        onWheel={({ deltaY }) => change(count - deltaY)}
      >
        <BigNumber value={count} color={count < 0 ? colors.pink : colors.blue} />
        <Box gap={1}>
          <Button label="Less" color={colors.pink} {...listen('Less', count - 1)} />
          <Button label="More" color={colors.blue} {...listen('More', count + 1)} />
          <Button label="Reset" color={colors.amber} {...listen('Reset', 0)} />
        </Box>
      </Box>
      {isTall && <EventLog entries={entries} />}
    </Box>
  );
}
