import { Box, measureText, ScrollView, Text } from 'inkpaw';
import { Button, useTheme } from 'inkpaw/widgets';
import { type ReactElement, useMemo } from 'react';
import type { Story } from '../../stories/story.ts';
import type { Args } from '../../types.ts';
import { ControlField } from './control-field.tsx';
import { inferControls } from './infer-controls.ts';

const WIDEST_NAME = 20;

interface ControlsProps {
  readonly story: Story;
  readonly edits: Args;
  onChange(edits: Args): void;
}

/** A row for each arg that can be edited. The names of the edited ones stand out. */
export function Controls({ story, edits, onChange }: ControlsProps): ReactElement {
  const theme = useTheme();
  const specs = useMemo(() => inferControls(story), [story]);
  if (specs.length === 0)
    return <Text color={theme.muted}>Give this story args, and they can be changed here.</Text>;
  const width = Math.min(WIDEST_NAME, Math.max(...specs.map(({ name }) => measureText(name).width)));
  return (
    <ScrollView flexGrow={1} flexBasis={0} paddingRight={1}>
      {specs.map((spec) => {
        const { name, description } = spec;
        const isEdited = name in edits;
        return (
          <Box key={name} columnGap={2} flexShrink={0}>
            <Box width={width} flexShrink={0}>
              <Text wrap="truncate" bold={isEdited} color={isEdited ? undefined : theme.muted}>
                {name}
              </Text>
            </Box>
            <Box flexDirection="column" flexGrow={1} flexBasis={0}>
              <Box>
                <ControlField
                  spec={spec}
                  value={(isEdited ? edits : story.args)[name]}
                  onChange={(value) => onChange({ ...edits, [name]: value })}
                />
              </Box>
              {description && <Text color={theme.muted}>{description}</Text>}
            </Box>
          </Box>
        );
      })}
      {Object.keys(edits).length > 0 && (
        <Button label="Reset args" alignSelf="flex-start" onPress={() => onChange({})} />
      )}
    </ScrollView>
  );
}
