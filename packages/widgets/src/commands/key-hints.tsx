import {
  Box,
  type Command,
  type DOMElement,
  measureText,
  Text,
  useAmbiguousWidth,
  useBoxMetrics,
  useCommands,
  useIsScreenReaderEnabled,
  useWindowSize,
} from 'inkpaw';
import { type ReactElement, useRef } from 'react';
import { ChoiceBox } from '../controls/choice-box.tsx';
import { PopupMenu } from '../overlays/popup-menu.tsx';
import { usePopup } from '../overlays/use-popup.ts';
import type { LayoutProps } from '../state/layout-props.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { formatKeys } from './format-keys.ts';
import { listed, PALETTE_ID } from './listed.ts';

/** The props of `KeyHints`. */
export interface KeyHintsProps extends LayoutProps {
  /** The ids of the commands to show, in this order. By default, all that have a key and a title. */
  readonly commands?: readonly string[];
  /** A name that tests find it by. */
  readonly testID?: string;
}

interface Hint {
  readonly command: Command;
  readonly keys: string;
  readonly width: number;
}

const GAP = 2;
const moreLabel = (count: number): string => `+${count}`;
const widthOf = (hints: readonly Hint[]): number => hints.reduce((sum, { width }) => sum + GAP + width, -GAP);

/** Drops hints from the end until the rest fit beside a count of them. The palette leads to all, so it goes last. */
function fit(hints: readonly Hint[], room: number): readonly Hint[] {
  if (widthOf(hints) <= room) return hints;
  const kept = hints.toSorted(
    (one, other) => +(other.command.id === PALETTE_ID) - +(one.command.id === PALETTE_ID),
  );
  do kept.pop();
  while (kept.length > 0 && widthOf(kept) + GAP + moreLabel(hints.length - kept.length).length > room);
  return hints.filter((hint) => kept.includes(hint));
}

/** One row that shows the keys of the active commands. A click on one runs it. */
export function KeyHints({ commands: ids, ...box }: KeyHintsProps): ReactElement {
  const active = listed(useCommands()).filter(({ keys }) => keys.length > 0);
  const ambiguousWidth = useAmbiguousWidth();
  const commands = ids
    ? [...new Set(ids)].flatMap((wanted) => active.filter(({ id }) => id === wanted))
    : active.toSorted((one, other) => +(one.id === PALETTE_ID) - +(other.id === PALETTE_ID));
  const hints = commands.map((command): Hint => {
    const keys = formatKeys(command.keys[0]);
    return { command, keys, width: measureText(`${keys} ${command.title}`, { ambiguousWidth }).width };
  });

  const ref = useRef<DOMElement>(null);
  const { width, hasMeasured } = useBoxMetrics(ref);
  const { columns } = useWindowSize();
  const isSpoken = useIsScreenReaderEnabled();
  const shown = isSpoken ? hints : fit(hints, hasMeasured ? width : columns);
  const hidden = hints.filter((hint) => !shown.includes(hint));
  const popup = usePopup<{ readonly x: number; readonly y: number; readonly hints: readonly Hint[] }>();
  const showHidden = (): void => {
    const { left = 0, top = 0 } = ref.current?.getBoundingClientRect() ?? {};
    popup.open({ x: left + widthOf(shown) + GAP, y: top, hints: hidden });
  };

  return (
    <Box
      ref={ref}
      height={1}
      minHeight={1}
      overflow="hidden"
      aria-role={hints.length > 0 ? 'toolbar' : undefined}
      {...box}
    >
      {/* Asks for room for all the hints. Were the width that of those shown, it could never grow again. */}
      <Box width={Math.max(0, widthOf(hints))} />
      <Box position="absolute" left={0} columnGap={GAP}>
        {shown.map(({ command, keys }) => (
          <HintButton key={command.id} keys={keys} title={command.title} onPress={() => command.run()} />
        ))}
        {hidden.length > 0 ? <HintButton title={moreLabel(hidden.length)} onPress={showHidden} /> : null}
      </Box>
      {popup.opening ? (
        <PopupMenu
          role="menu"
          anchor={popup.opening}
          placement="top-start"
          rows={popup.opening.hints.map(({ command, keys }) => ({
            label: command.title,
            shortcut: keys,
            disabled: false,
            run: command.run,
          }))}
          start={-1}
          onClose={popup.close}
        />
      ) : null}
    </Box>
  );
}

interface HintButtonProps {
  readonly keys?: string;
  readonly title: string;
  readonly onPress: () => void;
}

/** No Tab stop: the keyboard has the key that it shows. */
function HintButton({ keys, title, onPress }: HintButtonProps): ReactElement {
  const theme = useTheme();
  return (
    <ChoiceBox
      flexShrink={0}
      aria-role="button"
      aria-label={keys ? `${title}, ${keys}` : title}
      onChoose={onPress}
    >
      {(state) => {
        const look = stateLook(state, theme);
        return (
          <Text {...look} wrap="truncate">
            {keys ? <Text bold>{keys}</Text> : null}
            <Text color={look.color ?? theme.muted}>{keys ? ` ${title}` : title}</Text>
          </Text>
        );
      }}
    </ChoiceBox>
  );
}
