import { Box, type DOMElement, Text, useKey, useMouse, useWindowSize } from 'inkpaw';
import { useRef } from 'react';
import { useColors } from '../colors.ts';
import { cycle } from '../cycle.ts';
import { Link } from '../link.tsx';
import { TABS, type Tab } from '../tabs.ts';

const COLUMNS_FOR_NAME = 72;
const COLUMNS_FOR_QUIT = 44;
const UNDERLINE = { borderTop: false, borderLeft: false, borderRight: false } as const;
const RULE = { ...UNDERLINE, borderStyle: 'single' } as const;
const DIGITS = TABS.map((_, index) => String(index + 1));

interface TabBarProps {
  readonly current: Tab;
  readonly onOpen: (tab: Tab) => void;
  readonly onQuit: () => void;
}

/** The top two rows: a tab is opened by a click, by its number or by Tab. */
export function TabBar({ current, onOpen, onQuit }: TabBarProps) {
  const colors = useColors();
  const { columns } = useWindowSize();
  const isWide = columns >= COLUMNS_FOR_NAME;

  useKey(DIGITS, ({ key }) => onOpen(TABS[DIGITS.indexOf(key)] ?? current));
  useKey(['tab', 'shift+tab'], (event) => {
    // By default Tab moves the focus.
    event.preventDefault();
    onOpen(cycle(TABS, current, event.shift ? -1 : 1));
  });

  return (
    <Box height={2} flexShrink={0} overflow="hidden">
      {isWide && (
        <Box {...RULE} borderColor={colors.muted} paddingLeft={1} paddingRight={2}>
          <Text bold>
            ink<Text color={colors[current.hue]}>paw</Text>
          </Text>
        </Box>
      )}
      {TABS.map((tab, index) => (
        <TabLabel
          key={tab.name}
          tab={tab}
          digit={isWide ? DIGITS[index] : undefined}
          isCurrent={tab === current}
          onClick={() => onOpen(tab)}
        />
      ))}
      <Box {...RULE} borderColor={colors.muted} flexGrow={1} justifyContent="flex-end" paddingRight={1}>
        {columns >= COLUMNS_FOR_QUIT && <Link onClick={onQuit}>q Quit</Link>}
      </Box>
    </Box>
  );
}

interface TabLabelProps {
  readonly tab: Tab;
  readonly digit: string | undefined;
  readonly isCurrent: boolean;
  readonly onClick: () => void;
}

function TabLabel({ tab, digit, isCurrent, onClick }: TabLabelProps) {
  const colors = useColors();
  const ref = useRef<DOMElement>(null);
  const { isOver } = useMouse(ref);
  const color = isCurrent || isOver ? colors[tab.hue] : undefined;
  return (
    <Box
      ref={ref}
      {...UNDERLINE}
      borderStyle={isCurrent ? 'bold' : 'single'}
      borderColor={color ?? colors.muted}
      paddingX={1}
      cursor="pointer"
      aria-role="tab"
      aria-state={{ selected: isCurrent }}
      onClick={onClick}
    >
      <Text wrap="truncate">
        {digit && <Text color={colors.muted}>{digit} </Text>}
        <Text bold={isCurrent} color={color}>
          {tab.name}
        </Text>
      </Text>
    </Box>
  );
}
