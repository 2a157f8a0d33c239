import { type DOMElement, Layer, type LayerProps, type MouseEvent, useWindowSize } from 'inkpaw';
import { forwardRef } from 'react';
import { FieldContext } from '../state/use-form-field.ts';
import { useTheme } from '../theme/theme.tsx';

export type PanelProps = Omit<LayerProps, 'ref'>;

const stop = (event: MouseEvent): void => event.stopPropagation();

// Events bubble from a layer to where it is declared, but a click in a dialog is no click on the row that opened it.
const CONTAINED = {
  onClick: stop,
  onAuxClick: stop,
  onDoubleClick: stop,
  onContextMenu: stop,
  onMouseDown: stop,
  onMouseUp: stop,
  onMouseMove: stop,
  onWheel: stop,
};

/** A layer in the theme's border, no wider than the window, which keeps its mouse events to itself. */
export const Panel = /* @__PURE__ */ forwardRef<DOMElement, PanelProps>(function Panel(
  { maxWidth = Infinity, minWidth = 0, children, ...props },
  ref,
) {
  const theme = useTheme();
  const { columns } = useWindowSize();
  return (
    <Layer
      ref={ref}
      flexDirection="column"
      borderStyle={theme.borderStyle}
      borderColor={theme.border}
      cursor="default"
      minWidth={Math.min(minWidth, columns)}
      maxWidth={Math.min(maxWidth, columns)}
      {...(props.pointerEvents === 'none' ? undefined : CONTAINED)}
      {...props}
    >
      {/* An input in a panel is not that of the `Field` in which the panel was declared. */}
      <FieldContext.Provider value={undefined}>{children}</FieldContext.Provider>
    </Layer>
  );
});
