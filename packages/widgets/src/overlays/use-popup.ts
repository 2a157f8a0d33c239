import { useLayoutEffect, useState } from 'react';

interface Popup<Opening> {
  /** What it was opened with; undefined while it is closed. */
  readonly opening: Opening | undefined;
  open(opening: Opening): void;
  /** `then` runs once the popup is gone and the focus is back, so it is free to move the focus. */
  close(then?: () => void): void;
}

/** Whether a widget's popup is open. Disabling the widget closes it. */
export function usePopup<Opening>(disabled = false): Popup<Opening> {
  const [state, setState] = useState<{ opening?: Opening; afterClose?: () => void }>({});
  if (disabled && state.opening !== undefined) setState({});
  useLayoutEffect(() => {
    state.afterClose?.();
    // Effects run again when a hidden tree is shown, and the action must not.
    state.afterClose = undefined;
  }, [state]);
  return {
    opening: state.opening,
    open: (opening) => setState({ opening }),
    close: (afterClose) => setState({ afterClose }),
  };
}
