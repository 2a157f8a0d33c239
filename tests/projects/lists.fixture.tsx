import { Box, render, Text, useInput } from 'ink';
import { ScrollList } from 'ink-scroll-list';
import { ScrollView, type ScrollViewRef } from 'ink-scroll-view';
import { type ReactNode, useRef, useState } from 'react';

function Lists(): ReactNode {
  const view = useRef<ScrollViewRef>(null);
  const [selected, setSelected] = useState(0);
  useInput((_input, key) => {
    if (!key.downArrow) return;
    view.current?.scrollBy(2);
    setSelected(selected + 3);
  });
  const rows = Array.from({ length: 20 }, (_, index) => (
    <Text
      key={index}
    >{`${index === selected ? '>' : ' '} row ${index}${index % 4 ? '' : ' wraps'.repeat(5)}`}</Text>
  ));
  return (
    <Box height={7}>
      <Box width={30} borderStyle="round">
        <ScrollView ref={view}>{rows}</ScrollView>
      </Box>
      <Box width={30} borderStyle="round">
        <ScrollList selectedIndex={selected}>{rows}</ScrollList>
      </Box>
    </Box>
  );
}

render(<Lists />);
