import { Layer, type LayerProps, type MouseEvent, useWindowSize } from 'inkpaw';
import type { ReactElement } from 'react';
import { useTheme } from '../theme/theme.tsx';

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
export function Panel({ maxWidth = Infinity, minWidth = 0, ...props }: LayerProps): ReactElement {
  const theme = useTheme();
  const { columns } = useWindowSize();
  return (
    <Layer
      flexDirection="column"
      borderStyle={theme.borderStyle}
      borderColor={theme.border}
      cursor="default"
      minWidth={Math.min(minWidth, columns)}
      maxWidth={Math.min(maxWidth, columns)}
      {...(props.pointerEvents === 'none' ? undefined : CONTAINED)}
      {...props}
    />
  );
}
