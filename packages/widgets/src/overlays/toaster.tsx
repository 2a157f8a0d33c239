import { Box, Layer, type Placement, useKey, useWindowSize } from 'inkpaw';
import { createContext, type ReactElement, type ReactNode, useContext, useState } from 'react';
import { Toast, type ToastOptions } from './toast.tsx';

/** What `useToast` returns. It never changes, so effects may depend on it. */
export interface Toasts {
  /** Shows a message, and returns its id. */
  readonly show: (message: ReactNode, options?: ToastOptions) => string;
  /** Removes one toast, or with no id all of them. */
  readonly dismiss: (id?: string) => void;
}

/** The props of `Toaster`. */
export interface ToasterProps {
  /** The part of the screen that toasts float in; `bottom-end` by default. With `after` they follow the children, covering nothing. */
  readonly placement?: Placement | 'after';
  /** Milliseconds that a toast stays; 4,000 by default. */
  readonly duration?: number;
  /** How many show at once, while the rest wait their turn; 3 by default. */
  readonly limit?: number;
  /** The key that runs the newest action; `F6` by default. */
  readonly actionKey?: string;
  /** The app, or the part of it that calls `useToast`. */
  readonly children?: ReactNode;
}

interface Entry extends ToastOptions {
  readonly id: string;
  readonly message: ReactNode;
  /** New for each `show`, so that a toast that replaces another gets its full time. */
  readonly serial: number;
}

const ToastContext = /* @__PURE__ */ createContext<Toasts | undefined>(undefined);
const VARIANTS = ['info', 'success', 'warning', 'danger'];
const ABOVE_DIALOGS = 1000;
const MAX_WIDTH = 48;

function createToasts(update: (change: (entries: readonly Entry[]) => readonly Entry[]) => void): Toasts {
  let serial = 0;
  return {
    show(message, options = {}) {
      if (options.variant !== undefined && !VARIANTS.includes(options.variant)) {
        throw new TypeError(`A toast's variant is one of ${VARIANTS.join(', ')}, not "${options.variant}".`);
      }
      serial++;
      const entry = { ...options, message, serial, id: options.id ?? `toast:${serial}` };
      update((entries) => {
        const index = entries.findIndex(({ id }) => id === entry.id);
        return index < 0 ? [...entries, entry] : entries.with(index, entry);
      });
      return entry.id;
    },
    dismiss: (id) => update((entries) => entries.filter((entry) => id !== undefined && entry.id !== id)),
  };
}

/** Shows the toasts of the components inside it, above everything else. They never take the focus. */
export function Toaster(props: ToasterProps): ReactElement {
  const { children, limit = 3, placement = 'bottom-end', ...settings } = props;
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const [toasts] = useState(() => createToasts(setEntries));
  const stack = (
    <Stack {...settings} entries={entries.slice(0, Math.max(1, limit))} dismiss={toasts.dismiss} />
  );
  const placed =
    placement === 'after' ? (
      <Box flexShrink={0}>{stack}</Box>
    ) : (
      <Layer placement={placement} zIndex={ABOVE_DIALOGS}>
        {stack}
      </Layer>
    );
  return (
    <ToastContext.Provider value={toasts}>
      {children}
      {entries.length > 0 ? placed : null}
    </ToastContext.Provider>
  );
}

interface StackProps extends Pick<ToasterProps, 'duration' | 'actionKey'>, Pick<Toasts, 'dismiss'> {
  readonly entries: readonly Entry[];
}

/** Declared inside the layer, so that its keys work while a dialog is open beneath. */
function Stack({ entries, dismiss, duration = 4000, actionKey = 'F6' }: StackProps): ReactElement {
  const { columns } = useWindowSize();
  const actionable = entries.findLast((entry) => entry.action);
  const act = (entry: Entry): void => {
    dismiss(entry.id);
    entry.action?.onPress();
  };
  useKey(actionKey, () => actionable && act(actionable), { isActive: actionable !== undefined });
  useKey('escape', (event) => {
    event.preventDefault();
    dismiss(entries.at(-1)?.id);
  });
  return (
    <Box flexDirection="column" cursor="default" maxWidth={Math.min(MAX_WIDTH, columns)}>
      {entries.map((entry) => (
        <Toast
          key={entry.serial}
          {...entry}
          duration={entry.duration ?? duration}
          actionKey={entry === actionable ? actionKey : undefined}
          onAction={() => act(entry)}
          onDismiss={() => dismiss(entry.id)}
        />
      ))}
    </Box>
  );
}

/** Shows and dismisses toasts in the nearest `Toaster` around the component. */
export function useToast(): Toasts {
  const toasts = useContext(ToastContext);
  if (!toasts) throw new Error('useToast needs a <Toaster> around the component that calls it.');
  return toasts;
}
