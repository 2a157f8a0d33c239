import { Box, type Command, splitGraphemes, Text } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import { Fill } from '../controls/fill.tsx';
import { Mark } from '../controls/mark.tsx';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { formatKeys } from './format-keys.ts';
import type { Match } from './fuzzy.ts';

interface CommandRowProps {
  readonly match: Match<Command>;
  readonly isCurrent: boolean;
  readonly onPoint: () => void;
  readonly onChoose: () => void;
}

/** Underlines the characters that matched. Whole graphemes, so that no accent is parted from its letter. */
function marked(title: string, offsets: readonly number[], color: string | undefined): ReactNode {
  if (offsets.length === 0) return title;
  let end = 0;
  return splitGraphemes(title).map((grapheme) => {
    const start = end;
    end += grapheme.length;
    if (!offsets.some((offset) => offset >= start && offset < end)) return grapheme;
    return (
      <Text key={start} underline color={color}>
        {grapheme}
      </Text>
    );
  });
}

/** A command in the palette: its title and group, and its key at the right. */
export function CommandRow({ match, isCurrent, onPoint, onChoose }: CommandRowProps): ReactElement {
  const theme = useTheme();
  const { title, group, keys } = match.item;
  const look = stateLook({ isCurrent, isFocused: isCurrent }, theme);
  const quiet = isCurrent ? look.color : theme.muted;
  const shortcut = formatKeys(keys[0]);
  return (
    <Box
      height={1}
      cursor="pointer"
      aria-role="option"
      aria-label={[title, group, shortcut].filter(Boolean).join(', ')}
      aria-state={{ selected: isCurrent }}
      // Not on entering: rows that the keys scroll under a resting pointer must not take the bar.
      onMouseMove={onPoint}
      onClick={onChoose}
    >
      <Text {...look} wrap="truncate">
        {' '}
        {marked(title, match.offsets, theme.accent)}
        {group ? <Text color={quiet}>{` · ${group}`}</Text> : null}
      </Text>
      <Fill {...look} />
      <Mark {...look} color={quiet}>
        {shortcut ? `  ${shortcut} ` : ' '}
      </Mark>
    </Box>
  );
}
