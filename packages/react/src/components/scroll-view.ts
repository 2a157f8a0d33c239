import type { DOMElement, HostProps, ScrollAxis } from '@inkpaw/scene';
import { type ReactElement, type ReactNode, type Ref, useEffect, useId } from 'react';
import { useRuntime } from '../hooks/use-runtime.ts';
import type { BoxProps } from './box.ts';
import { useHost } from './use-host.ts';
import { useOwnRef } from './use-own-ref.ts';
import { withRef } from './with-ref.ts';

/** The props of `ScrollView`: a box's, and how it scrolls. */
export interface ScrollViewProps extends BoxProps {
  /** `y` by default. The children form a column, or a row when it is `x`. */
  readonly axis?: ScrollAxis;
  /** Follows new content while the reader is at the end. */
  readonly stickToBottom?: boolean;
  /** Whether a scrollbar shows while the content overflows; true by default. */
  readonly scrollbar?: boolean;
  /** Whether it takes the focus, to be scrolled by keys, while it overflows; true by default. */
  readonly focusable?: boolean;
  /** The thumb's colour. By default it is the text's, and cyan while the view has the focus. */
  readonly scrollbarColor?: BoxProps['borderColor'];
  /** The view has moved, for whatever reason. */
  readonly onScroll?: (element: DOMElement) => void;
  readonly children?: ReactNode;
  readonly ref?: Ref<DOMElement>;
}

/** These arrange the children, so they belong to the box that scrolls rather than to its frame. */
const CONTENT_PROP =
  /^(padding.*|gap|rowGap|columnGap|flexDirection|flexWrap|justifyContent|align(Items|Content))$/;

/** A box whose content scrolls by wheel, keys and scrollbar, with no layout and no render. */
export const ScrollView: (props: ScrollViewProps) => ReactElement = /* @__PURE__ */ withRef(
  function ScrollView({ axis = 'y', scrollbar = true, focusable = true, children, ref, ...props }) {
    const own = useOwnRef(ref);
    const app = useRuntime();
    const id = useId();
    useEffect(() => {
      if (!focusable) return;
      const element = () => own.current ?? undefined;
      const remove = app.scene.focus.add({
        id,
        autoFocus: false,
        isActive: true,
        isScrollView: true,
        element,
        layer: element,
      });
      const release = app.input.rawMode.readKeys();
      return () => {
        remove();
        release();
      };
    }, [app, id, own, focusable]);

    const frame: Record<string, unknown> = {};
    const content: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(props)) {
      if (value !== undefined) (CONTENT_PROP.test(name) ? content : frame)[name] = value;
    }
    const flexDirection = axis === 'x' ? 'row' : 'column';
    const unshrinkable: HostProps = { flexGrow: 1, flexShrink: 0 };
    const inner = useHost('ink-box', { flexDirection, ...unshrinkable, ...content, children }, undefined);
    // Yoga frees only the main axis of a scrolling box, so both axes take one such box inside another.
    const across = useHost('ink-box', { ...unshrinkable, isUnbounded: true, children: inner }, undefined);
    return useHost(
      'ink-box',
      {
        ...frame,
        flexDirection,
        isUnbounded: true,
        scrollAxis: axis,
        scrollbar,
        children: axis === 'both' ? across : inner,
      },
      own,
    );
  },
);
