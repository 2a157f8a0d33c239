import type { BoxProps } from 'inkpaw';
import { createContext, type ReactElement, type ReactNode, useContext, useMemo } from 'react';

/** The look that every widget shares. Colours are any that `Text` takes. */
export interface Theme {
  /** Focus, selection and whatever is switched on. */
  readonly accent: string;
  /** Hints, placeholders and secondary text. */
  readonly muted: string;
  /** Borders and rules at rest. */
  readonly border: string;
  readonly success: string;
  readonly warning: string;
  readonly danger: string;
  readonly borderStyle: NonNullable<BoxProps['borderStyle']>;
}

// Mid-tones, which keep their contrast on black and on white. Text and backgrounds stay the terminal's own.
const DEFAULT_THEME: Theme = {
  accent: '#4a7df5',
  muted: '#808080',
  border: '#808080',
  success: '#1f9950',
  warning: '#b87a00',
  danger: '#e5484d',
  borderStyle: 'round',
};

const ThemeContext = createContext(DEFAULT_THEME);

/** The props of `ThemeProvider`. */
export interface ThemeProviderProps {
  /** What to change; the rest is inherited. */
  readonly theme?: Partial<Theme>;
  readonly children?: ReactNode;
}

/** Changes the look of the widgets inside it. They work without one. */
export function ThemeProvider({ theme, children }: ThemeProviderProps): ReactElement {
  const outer = useTheme();
  const merged = useMemo(() => {
    const changes = Object.entries(theme ?? {}).filter(([, value]) => value !== undefined);
    return { ...outer, ...Object.fromEntries(changes) };
  }, [outer, theme]);
  return <ThemeContext value={merged}>{children}</ThemeContext>;
}

/** The theme in force, for components that should match the widgets. */
export function useTheme(): Theme {
  return useContext(ThemeContext);
}
