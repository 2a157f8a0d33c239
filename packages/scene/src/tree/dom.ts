import type { Node as YogaNode } from 'yoga-layout';
import type { Styles } from './styles.ts';

/** Where an element is shown, in the cells of a mouse event's `x` and `y`. */
export interface DOMRect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  /** One past the last column. */
  readonly right: number;
  /** One past the last row. */
  readonly bottom: number;
}

export interface ScrollToOptions {
  readonly left?: number;
  readonly top?: number;
}

export type ScrollAlignment = 'start' | 'center' | 'end' | 'nearest';

export interface ScrollIntoViewOptions {
  /** Vertically; `nearest` by default. */
  readonly block?: ScrollAlignment;
  /** Horizontally; `nearest` by default. */
  readonly inline?: ScrollAlignment;
}

/** Typed with Ink's values alone, so that an element is accepted wherever one of Ink's is. */
export type ElementStyle = Omit<Styles, 'position'> & {
  readonly position?: Exclude<Styles['position'], 'sticky'>;
};

/** A string in the tree. */
export interface DOMText {
  readonly nodeName: '#text';
  nodeValue: string;
  parentNode: DOMElement | undefined;
  yogaNode?: YogaNode;
  readonly style: ElementStyle;
}

/** What the ref of a `Box`, `Text`, `ScrollView`, `Layer` or `Canvas` holds. */
export interface DOMElement {
  readonly nodeName: 'ink-root' | 'ink-box' | 'ink-text' | 'ink-virtual-text';
  parentNode: DOMElement | undefined;
  readonly childNodes: (DOMElement | DOMText)[];
  /** Absent on nested text, and once the element has been removed. */
  yogaNode?: YogaNode;
  /** The props that decide its layout and look. */
  readonly style: ElementStyle;
  /** Those of its props that are strings, numbers or booleans. */
  readonly attributes: Record<string, boolean | string | number>;
  /** The names of the handler props that are set on it, or added by hooks. */
  readonly handlerNames: string[];
  /** The text of everything inside it, without styles. */
  readonly textContent: string;
  /** How far a `ScrollView` is scrolled down. Setting it scrolls. */
  scrollTop: number;
  /** How far a `ScrollView` is scrolled to the right. Setting it scrolls. */
  scrollLeft: number;
  readonly scrollWidth: number;
  readonly scrollHeight: number;
  /** The width inside the border and scrollbar. */
  readonly clientWidth: number;
  /** The height inside the border and scrollbar. */
  readonly clientHeight: number;
  scrollTo(options: ScrollToOptions): void;
  scrollTo(left: number, top: number): void;
  scrollBy(options: ScrollToOptions): void;
  scrollBy(left: number, top: number): void;
  /** Scrolls every `ScrollView` around the element until it shows. */
  scrollIntoView(options?: ScrollIntoViewOptions | boolean): void;
  /** Where the element is shown, after scrolling. */
  getBoundingClientRect(): DOMRect;
  /** Whether `other` is this element or inside it. */
  contains(other: DOMElement | null | undefined): boolean;
}

/** What mouse and key events share, as in the DOM. */
export interface PropagatingEvent {
  /** The innermost element that the event is for. */
  readonly target: DOMElement;
  /** The element whose handler is running. */
  readonly currentTarget: DOMElement;
  readonly defaultPrevented: boolean;
  /** Keeps the event from the elements that would get it next. */
  stopPropagation(): void;
  /** Cancels what inkpaw would do: focusing, scrolling and selecting, and for a key `useKey` too. */
  preventDefault(): void;
}
