import { Box, type KeyboardEvent, type LogEntry, Text, useAnimation, useFocusManager, useLogs } from 'inkpaw';
import { type ReactElement, useId, useLayoutEffect, useRef, useState } from 'react';
import { VirtualList, type VirtualListHandle } from '../collections/virtual-list.tsx';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import type { ControlProps } from '../state/use-control.ts';
import { useValue } from '../state/use-value.ts';
import { pickLayout } from '../text-fields/view/pick-layout.ts';
import { useTheme } from '../theme/theme.tsx';
import { FilterChip, FilterField } from './logs/filter-bar.tsx';
import { filterLogs, LEVELS, type LogFilter } from './logs/log-filter.ts';
import { LogRow } from './logs/log-row.tsx';
import { isRelative, timeText } from './logs/log-time.ts';

/** The props of `LogView`. */
export interface LogViewProps extends PanelLayoutProps, ControlProps {
  /** What to show, oldest first; the app's own logs by default. */
  readonly entries?: readonly LogEntry[];
  /** Makes the filter controlled. */
  readonly filter?: LogFilter;
  /** The first filter of an uncontrolled view. */
  readonly defaultFilter?: LogFilter;
  /** Called with the next filter when the user changes it. */
  readonly onFilterChange?: (filter: LogFilter) => void;
  /** Whether the row of filters shows, and its keys work; true by default. */
  readonly toolbar?: boolean;
}

const NO_FILTER: LogFilter = {};
const FIXED = { height: 12 };
const FILLING = { flexBasis: 0, minHeight: 3 };

/** The option after or before the current one, with "none" between the last and the first. */
function cycle<Option>(
  options: readonly Option[],
  current: Option | undefined,
  step: number,
): Option | undefined {
  const ring = [undefined, ...options];
  return ring.at((Math.max(0, ring.indexOf(current)) + step) % ring.length);
}

/** The app's console and logger output, following the newest entry, with filters. */
export function LogView(props: LogViewProps): ReactElement {
  const { toolbar = true, disabled = false, autoFocus, testID } = props;
  const theme = useTheme();
  const captured = useLogs();
  const entries = props.entries ?? captured;
  const [filter, setFilter] = useValue(
    { value: props.filter, defaultValue: props.defaultFilter, onChange: props.onFilterChange },
    NO_FILTER,
  );
  const change = (part: LogFilter): void => setFilter({ ...filter, ...part });
  const { matches, problem } = filterLogs(entries, filter, Date.now());
  // Entries age out of a relative window, and into one that ends in the past.
  const isAging =
    (isRelative(filter.since) && matches.length > 0) ||
    (isRelative(filter.until) && matches.at(-1) !== entries.at(-1));
  useAnimation({ interval: 1000, isActive: isAging });

  const ownId = useId();
  const id = props.id ?? ownId;
  const { focus, activeId } = useFocusManager();
  const [editing, setEditing] = useState<string>();
  if (disabled && editing !== undefined) setEditing(undefined);
  const list = useRef<VirtualListHandle>(null);
  // Another filter starts from the newest entry.
  const filterKey = JSON.stringify(filter);
  useLayoutEffect(() => list.current?.scrollToBottom(), [filterKey]);

  const until = timeText(filter.until);
  const parts = [
    {
      hotkey: 'l',
      name: 'Level',
      idle: 'all levels',
      value: filter.level && filter.level !== 'debug' ? `${filter.level}+` : undefined,
      step: (step: number) => change({ level: cycle(LEVELS.slice(1), filter.level, step) }),
    },
    {
      hotkey: 'c',
      name: 'Category',
      idle: 'all categories',
      value: filter.category,
      step(step: number) {
        const categories = [...new Set(entries.flatMap(({ category }) => category || []))].sort();
        change({ category: cycle(categories, filter.category, step) });
      },
    },
    {
      hotkey: 't',
      name: 'Time',
      idle: 'any time',
      value: timeText(filter.since) + (until && `..${until}`),
      placeholder: '-15m or 9:00..9:30',
      write(text: string) {
        const [since, ...rest] = text.split('..');
        change({ since: since || undefined, until: rest.join('..') || undefined });
      },
    },
    {
      hotkey: '/',
      name: 'Search',
      idle: 'search',
      value: filter.text,
      placeholder: 'words to find',
      write: (text: string) => change({ text: text || undefined }),
    },
  ];
  const press = (part: (typeof parts)[number], step: number): void => {
    if (!part.step) setEditing(part.hotkey);
    else {
      focus(id);
      part.step(step);
    }
  };

  const handleKey = (event: KeyboardEvent): void => {
    const part = parts.find(({ hotkey }) => hotkey === event.text.toLowerCase());
    const clears = event.matches('escape') && parts.some(({ value }) => value);
    if (!toolbar || !(part || clears)) return;
    event.preventDefault();
    if (part) press(part, event.shift ? -1 : 1);
    else setFilter(NO_FILTER);
  };

  const closeField = (byKey: boolean): void => {
    setEditing(undefined);
    if (byKey) focus(id);
  };

  const notice =
    problem ?? (matches.length > 0 ? '' : entries.length > 0 ? 'No entries match' : 'No log entries');
  return (
    <Box
      flexDirection="column"
      {...(props.flexGrow ? FILLING : FIXED)}
      {...pickLayout(props)}
      testID={testID}
      selectionColor={theme.selection}
    >
      {toolbar && (
        <Box height={1} flexShrink={0} columnGap={2} aria-role="toolbar">
          {parts.map((part) =>
            part.write && part.hotkey === editing ? (
              <FilterField
                key={part.name}
                {...part}
                initial={part.value ?? ''}
                onChange={part.write}
                onClose={closeField}
              />
            ) : (
              <FilterChip
                key={part.name}
                {...part}
                isFocused={activeId === id}
                isDisabled={disabled}
                onPress={(step) => press(part, step)}
              />
            ),
          )}
          <Box flexGrow={editing ? 0 : 1} flexShrink={0} justifyContent="flex-end">
            <Text color={theme.muted}>{`${matches.length}/${entries.length}`}</Text>
          </Box>
        </Box>
      )}
      {notice !== '' && (
        <Box flexShrink={0} aria-role="status">
          <Text color={problem ? theme.danger : theme.muted}>{notice}</Text>
        </Box>
      )}
      <VirtualList
        ref={list}
        id={id}
        autoFocus={autoFocus}
        disabled={disabled}
        aria-role="log"
        aria-label={props['aria-label']}
        flexGrow={1}
        stickToBottom
        userSelect="text"
        count={matches.length}
        getKey={(index) => matches[index]?.id ?? index}
        renderItem={(index) => matches[index] && <LogRow entry={matches[index]} isDisabled={disabled} />}
        onKeyDown={handleKey}
      />
    </Box>
  );
}
