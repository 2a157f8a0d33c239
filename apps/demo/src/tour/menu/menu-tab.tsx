import { Box, type DOMElement, ScrollView, Text, useKey } from 'inkpaw';
import { useRef, useState } from 'react';
import { useColors } from '../colors.ts';
import { cycle } from '../cycle.ts';
import { useSay } from '../frame/status-bar.tsx';
import { Panel } from '../panel.tsx';
import { useReveal } from '../use-reveal.ts';
import { Code } from './code.tsx';
import { TOPICS, type Topic } from './topics.ts';

/** A menu in which the pointer and the arrow keys move the same highlight. */
export function MenuTab() {
  const colors = useColors();
  const say = useSay();
  const [current, setCurrent] = useState(TOPICS[0]);
  const [read, setRead] = useState<readonly Topic[]>([]);

  function toggle(topic: Topic) {
    const next = read.includes(topic) ? read.filter((other) => other !== topic) : [...read, topic];
    setRead(next);
    say(`${next.length} of ${TOPICS.length} read.`);
  }

  useKey('up', () => setCurrent(cycle(TOPICS, current, -1)));
  useKey('down', () => setCurrent(cycle(TOPICS, current)));
  useKey(['enter', 'space'], () => toggle(current));

  return (
    <Box flexGrow={1} gap={1}>
      <Panel title="Topics" width={18} flexShrink={0}>
        <ScrollView flexGrow={1} scrollbarColor={colors.muted} padding={1} aria-role="menu">
          {TOPICS.map((topic) => (
            <Entry
              key={topic.name}
              name={topic.name}
              isCurrent={topic === current}
              isRead={read.includes(topic)}
              onPoint={() => setCurrent(topic)}
              onClick={() => toggle(topic)}
            />
          ))}
        </ScrollView>
      </Panel>
      <Panel title={<Text color={colors.teal}>{current.name}</Text>} flexGrow={1} flexBasis={0}>
        <ScrollView
          key={current.name}
          flexGrow={1}
          scrollbarColor={colors.muted}
          paddingX={2}
          paddingY={1}
          gap={1}
        >
          <Text wrap="prose">{current.summary}</Text>
          <Code>{current.example}</Code>
        </ScrollView>
      </Panel>
    </Box>
  );
}

interface EntryProps {
  readonly name: string;
  readonly isCurrent: boolean;
  readonly isRead: boolean;
  readonly onPoint: () => void;
  readonly onClick: () => void;
}

function Entry({ name, isCurrent, isRead, onPoint, onClick }: EntryProps) {
  const colors = useColors();
  const ref = useRef<DOMElement>(null);
  useReveal(ref, isCurrent);
  return (
    // A move rather than an enter, so that scrolling by key under a resting pointer keeps the highlight.
    <Box
      ref={ref}
      backgroundColor={isCurrent ? colors.teal : undefined}
      cursor="pointer"
      aria-role="menuitem"
      onMouseMove={onPoint}
      onClick={onClick}
    >
      <Text color={isCurrent ? colors.onFill : undefined} wrap="truncate">
        {isCurrent ? '›' : ' '} {name.padEnd(10)}
        {isRead && '✓'}
      </Text>
    </Box>
  );
}
