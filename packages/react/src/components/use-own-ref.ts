import type { DOMElement, Element } from '@inkpaw/scene';
import { type Ref, type RefObject, useImperativeHandle, useRef } from 'react';

/** A ref for a component's own use, whose element the user's ref gets too. */
export function useOwnRef(forwarded: Ref<DOMElement> | undefined): RefObject<Element | null> {
  const own = useRef<Element>(null);
  useImperativeHandle(forwarded, () => own.current as Element, []);
  return own;
}
