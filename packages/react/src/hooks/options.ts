import type { DOMElement } from '@inkpaw/scene';

/** What every listening hook takes. */
export interface ActiveOptions {
  /** Whether the hook listens; true by default. */
  readonly isActive?: boolean;
}

/** A ref to an element, which may be set late or move. */
export interface ElementRef {
  readonly current: DOMElement | null | undefined;
}
