import type { CanvasContext, CanvasResolution, Point } from '@inkpaw/cells';
import type { DOMElement } from './dom.ts';
import type { KeyHandlers } from './keyboard-event.ts';
import type { MouseHandlers } from './mouse-event.ts';
import type { MouseSettings } from './mouse-settings.ts';
import type { ColorName, Styles, TextStyles } from './styles.ts';

type Compass = 'n' | 'e' | 's' | 'w' | 'ne' | 'nw' | 'se' | 'sw' | 'ew' | 'ns' | 'nesw' | 'nwse';

/** A pointer shape, named as in CSS. */
export type Cursor =
  | 'auto'
  | 'default'
  | 'pointer'
  | 'text'
  | 'vertical-text'
  | 'crosshair'
  | 'cell'
  | 'move'
  | 'grab'
  | 'grabbing'
  | 'all-scroll'
  | 'alias'
  | 'copy'
  | 'context-menu'
  | 'help'
  | 'wait'
  | 'progress'
  | 'no-drop'
  | 'not-allowed'
  | 'zoom-in'
  | 'zoom-out'
  | `${Compass | 'col' | 'row'}-resize`;

/** What both `Box` and `Text` take. */
export interface CommonProps extends MouseHandlers, KeyHandlers {
  /** With `none` the pointer reaches what lies beneath. Inherited. */
  readonly pointerEvents?: 'auto' | 'none';
  /** The pointer's shape over this element, in terminals that can change it. Inherited. */
  readonly cursor?: Cursor;
  /** With `text` the mouse selects the text inside. Inherited. */
  readonly userSelect?: 'text' | 'none';
  /** Rewrites the selected text inside it for `useSelection`, where what shows is not what should be copied. */
  readonly copyAs?: (text: string) => string;
  /** A name that tests find the element by. */
  readonly testID?: string;
  /** What a screen reader says in place of the content. */
  readonly 'aria-label'?: string;
  /** Hides the element from screen readers. */
  readonly 'aria-hidden'?: boolean;
}

export type AriaRole =
  | 'alert'
  | 'button'
  | 'cell'
  | 'checkbox'
  | 'columnheader'
  | 'combobox'
  | 'dialog'
  | 'form'
  | 'group'
  | 'heading'
  | 'img'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'log'
  | 'menu'
  | 'menuitem'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'row'
  | 'separator'
  | 'slider'
  | 'status'
  | 'switch'
  | 'tab'
  | 'tablist'
  | 'tabpanel'
  | 'table'
  | 'textbox'
  | 'timer'
  | 'toolbar'
  | 'tooltip'
  | 'tree'
  | 'treeitem';

type AriaFlag =
  | 'busy'
  | 'checked'
  | 'disabled'
  | 'expanded'
  | 'invalid'
  | 'multiline'
  | 'multiselectable'
  | 'readonly'
  | 'required'
  | 'selected';

export type AriaState = { readonly [Flag in AriaFlag]?: boolean };

/** What only a box takes, beyond its styles. */
export interface BoxOnlyProps {
  /** Among siblings, a higher one is drawn over a lower one and takes the pointer. */
  readonly zIndex?: number;
  /** From 0 to 1, the default. The box and all in it blend with what lies beneath, or are dim where that is unknown. */
  readonly opacity?: number;
  /** A line of text in the top border, cut to fit. It does not widen the box. */
  readonly borderTitle?: string;
  /** `left` by default. */
  readonly borderTitleAlign?: 'left' | 'center' | 'right';
  /** The colour of a selection that starts inside it; the text's own by default. */
  readonly selectionColor?: ColorName;
  /** A selection that starts inside a group leaves out the text of the other groups, as in side-by-side columns. */
  readonly selectionGroup?: string;
  /** With `none`, the reader's place is not kept by this box or anything in it, as in CSS. */
  readonly overflowAnchor?: 'auto' | 'none';
  readonly 'aria-role'?: AriaRole;
  readonly 'aria-state'?: AriaState;
}

/** What a layer sits beside: an element, a ref to one, or a cell such as a mouse event's. */
export type Anchor = DOMElement | { readonly current: DOMElement | null } | Point;

/**
 * A side of the anchor and how to line up along it, or on top of it: `center`, or `over` from its top left.
 * With no anchor, that part of the screen.
 */
export type Placement = 'center' | 'over' | `${'top' | 'bottom' | 'left' | 'right'}${'' | '-start' | '-end'}`;

export type ScrollAxis = 'x' | 'y' | 'both';

/** The props that components set for the scene, and users never do. */
interface HostOnlyProps {
  readonly children?: unknown;
  readonly isStatic?: boolean;
  /** Whether a `Static` has anything to print. */
  readonly hasItems?: boolean;
  readonly isLayer?: boolean;
  readonly anchor?: Anchor | null;
  readonly placement?: Placement;
  readonly modal?: boolean;
  readonly backdrop?: boolean | number;
  readonly scrollAxis?: ScrollAxis;
  readonly stickToBottom?: boolean;
  readonly scrollbar?: boolean;
  readonly scrollbarColor?: string;
  readonly onScroll?: (element: DOMElement) => void;
  /** Lets the children be as long as they like along the main axis. */
  readonly isUnbounded?: boolean;
  readonly transform?: (text: string, index: number) => string;
  readonly draw?: (context: CanvasContext) => void;
  readonly resolution?: CanvasResolution;
  readonly mouseSettings?: MouseSettings;
}

export type HostProps = Styles & TextStyles & CommonProps & BoxOnlyProps & HostOnlyProps;
