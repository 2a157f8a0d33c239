import type { DOMElement, MouseEvent } from 'inkpaw';
import { useRef, useState } from 'react';
import { useDelay } from '../state/use-delay.ts';

/** How long a pointer that was heading for a submenu may rest before the row under it takes over. */
const GRACE_MS = 250;

interface Aim {
  /** Runs `arrive` now, or after a rest if the pointer is on its way to the open submenu. */
  follow(event: MouseEvent, submenu: DOMElement | null | undefined, arrive: () => void): void;
  cancel(): void;
}

/** Keeps a submenu open while the pointer cuts across other rows to reach it. */
export function useAim(): Aim {
  const last = useRef({ x: 0, direction: 0 });
  const [pending, setPending] = useState<() => void>();
  const restart = useDelay(GRACE_MS, pending !== undefined, () => pending?.());
  return {
    follow({ type, x }, submenu, arrive) {
      const step = Math.sign(x - last.current.x);
      // A diagonal is reported as steps across and steps down, so one step down keeps the direction.
      const direction = step || last.current.direction;
      last.current = { x, direction: step };
      const isAiming = submenu && direction === Math.sign(submenu.getBoundingClientRect().x - x);
      if (type === 'mousemove' && isAiming) {
        setPending(() => arrive);
        restart();
      } else arrive();
    },
    cancel: () => setPending(undefined),
  };
}
