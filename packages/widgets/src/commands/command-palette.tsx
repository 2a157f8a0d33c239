import {
  Box,
  type Command,
  type DOMElement,
  type KeyboardEvent,
  Text,
  useClickOutside,
  useCommand,
  useCommands,
  useWindowSize,
} from 'inkpaw';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { useRowWindow, WindowedRows } from '../controls/row-window.tsx';
import { Rule } from '../controls/rule.tsx';
import { SpokenName } from '../controls/spoken-name.tsx';
import { Panel } from '../overlays/panel.tsx';
import { usePopup } from '../overlays/use-popup.ts';
import { rowAtDistance, seek } from '../state/navigation.ts';
import { TextInput } from '../text-fields/text-input.tsx';
import { useTheme } from '../theme/theme.tsx';
import { CommandRow } from './command-row.tsx';
import { search } from './fuzzy.ts';
import { listed, PALETTE_ID } from './listed.ts';

/** The props of `CommandPalette`. */
export interface CommandPaletteProps {
  /** What opens it; `ctrl+p` by default. */
  readonly keys?: string | readonly string[];
  /** Its name in `KeyHints` and for a screen reader; `Commands` by default. */
  readonly title?: string;
  /** Shown while nothing is typed. */
  readonly placeholder?: string;
  /** The most commands on show at once; 10 by default. */
  readonly maxRows?: number;
  /** 60 cells by default. It never outgrows the window. */
  readonly width?: number | string;
  /** Keeps it from opening. */
  readonly disabled?: boolean;
  /** A name that tests find the open palette by. */
  readonly testID?: string;
}

/** Finds and runs any active command by a few letters of its title. */
export function CommandPalette(props: CommandPaletteProps): ReactElement | null {
  const { keys = 'ctrl+p', title = 'Commands', disabled = false, ...rest } = props;
  const active = useCommands();
  // The open palette is modal, and shuts out the very commands that it lists, so it keeps those of its opening.
  const popup = usePopup<readonly Command[]>(disabled);
  useCommand({
    id: PALETTE_ID,
    title,
    keys,
    isActive: !disabled,
    run: () => popup.open(inGroups(listed(active).filter(({ id }) => id !== PALETTE_ID))),
  });
  return popup.opening ? (
    <OpenPalette {...rest} title={title} commands={popup.opening} onClose={popup.close} />
  ) : null;
}

/** Brings each group's commands together, where its first one is. */
function inGroups(commands: readonly Command[]): Command[] {
  const groups = [...new Set(commands.map(({ group }) => group))];
  return commands.toSorted((one, other) => groups.indexOf(one.group) - groups.indexOf(other.group));
}

interface OpenPaletteProps extends Omit<CommandPaletteProps, 'keys' | 'disabled'> {
  readonly commands: readonly Command[];
  readonly onClose: (then?: () => void) => void;
}

/** Two borders, the field and the rule under it. */
const FRAME_ROWS = 4;
const ENABLED = { disabled: false };

function OpenPalette(props: OpenPaletteProps): ReactElement {
  const {
    commands,
    title,
    placeholder = 'Type a command',
    maxRows = 10,
    width = 60,
    testID,
    onClose,
  } = props;
  const theme = useTheme();
  const ref = useRef<DOMElement>(null);
  const [query, setQuery] = useState('');
  const [current, setCurrent] = useState(0);
  const matches = useMemo(() => search(query, commands), [query, commands]);
  const room = useWindowSize().rows - FRAME_ROWS;
  const window = useRowWindow(matches.length, current, Math.min(maxRows, room));
  useClickOutside(ref, () => onClose());

  const choose = (index: number): void => {
    const command = matches[index]?.item;
    if (command) onClose(command.run);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const rows = matches.map(() => ENABLED);
    if (event.matches('down', 'ctrl+n', 'tab')) setCurrent(seek(rows, current + 1, 1));
    else if (event.matches('up', 'ctrl+p', 'shift+tab')) setCurrent(seek(rows, current - 1, -1));
    else if (event.matches('pagedown')) setCurrent(rowAtDistance(rows, current, window.height));
    else if (event.matches('pageup')) setCurrent(rowAtDistance(rows, current, -window.height));
    else if (event.matches('enter')) choose(current);
    else if (event.matches('escape')) onClose();
    else return;
    event.preventDefault();
  };

  return (
    <Panel
      ref={ref}
      modal
      backdrop
      // At the top, the field stays still while the list grows and shrinks.
      placement="top"
      marginTop={room > maxRows ? 1 : 0}
      width={width}
      testID={testID}
      userSelect="none"
      aria-role="dialog"
      onKeyDownCapture={onKeyDown}
    >
      <SpokenName name={title} />
      <TextInput
        autoFocus
        marginX={1}
        aria-label="Search"
        placeholder={placeholder}
        value={query}
        onChange={(next) => {
          setQuery(next);
          setCurrent(0);
        }}
      />
      <Rule color={theme.border} />
      <Box flexDirection="column" aria-role="listbox">
        <WindowedRows window={window} empty={<Text color={theme.muted}> No matching command</Text>}>
          {(index) =>
            matches[index] && (
              <CommandRow
                key={matches[index].item.id}
                match={matches[index]}
                isCurrent={index === current}
                onPoint={() => setCurrent(index)}
                onChoose={() => choose(index)}
              />
            )
          }
        </WindowedRows>
      </Box>
    </Panel>
  );
}
