import { type DOMElement, type MouseEvent, useDrag, useMouse } from 'inkpaw';
import { type RefObject, useRef } from 'react';
import { lineEnd, lineStart, type Span, wordAround } from './model/boundaries.ts';
import { select } from './model/editor.ts';
import { atomsOf, type FieldKind } from './model/keymap.ts';
import type { Field } from './use-field.ts';

function unitAround(text: string, offset: number, clickCount: number, kind: FieldKind): Span {
  if (clickCount === 1) return { start: offset, end: offset };
  if (clickCount === 2 && kind !== 'masked') return wordAround(text, offset);
  if (kind === 'area') return { start: lineStart(text, offset), end: lineEnd(text, offset) };
  return { start: 0, end: text.length };
}

/** A press places the caret, two select a word and three a line. A drag goes on by the same unit. */
export function usePointerSelection(
  ref: RefObject<DOMElement | null>,
  { editor, apply, kind, control }: Field,
  offsetAt: (x: number, y: number) => number,
): void {
  const press = useRef({ start: 0, end: 0, clickCount: 1 });
  const isActive = !control.isDisabled;

  const unitAt = (event: MouseEvent, clickCount: number): Span => {
    const atoms = atomsOf(editor);
    const offset = atoms.fromSource(offsetAt(event.localX, event.localY));
    const { start, end } = unitAround(atoms.text, offset, clickCount, kind);
    return { start: atoms.toSource(start), end: atoms.toSource(end) };
  };

  const extendTo = (event: MouseEvent): void => {
    const { start, end, clickCount } = press.current;
    const unit = unitAt(event, clickCount);
    apply((current) =>
      unit.start < start ? select(current, end, unit.start) : select(current, start, unit.end),
    );
  };

  useMouse(ref, {
    isActive,
    onMouseDown(event) {
      if (event.button !== 'left') return;
      const clickCount = event.shift ? 1 : event.clickCount;
      const origin = event.shift ? { start: editor.anchor, end: editor.anchor } : unitAt(event, clickCount);
      press.current = { ...origin, clickCount };
      extendTo(event);
    },
  });
  useDrag(ref, { isActive, onMove: extendTo });
}
