import { type DOMElement, Text, useMouse } from 'inkpaw';
import { useRef } from 'react';
import { useColors } from './colors.ts';

/** A word to click. Any `Text` takes mouse handlers, and is hit on exactly its own characters. */
export function Link({ children, onClick }: { readonly children: string; readonly onClick: () => void }) {
  const colors = useColors();
  const ref = useRef<DOMElement>(null);
  const { isOver } = useMouse(ref);
  return (
    <Text
      ref={ref}
      color={isOver ? undefined : colors.muted}
      underline={isOver}
      wrap="truncate"
      cursor="pointer"
      onClick={onClick}
    >
      {children}
    </Text>
  );
}
