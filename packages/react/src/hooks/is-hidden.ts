import { type Element, isShown } from '@inkpaw/scene';
import type { ElementRef } from './options.ts';

/** Whether a ref's element is mounted but hidden. What it renders should then stay, and with it the reader's place. */
export function isHidden(ref: ElementRef): boolean {
  const element = ref.current as Element | null | undefined;
  return element?.isConnected === true && !isShown(element);
}
