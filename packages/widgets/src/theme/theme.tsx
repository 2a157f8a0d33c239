import { useTerminalColors, useTerminalFeatures } from 'inkpaw';
import { createContext, type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { defaultTheme } from './forms.ts';
import type { ResolvedTheme, Theme } from './tokens.ts';

export type { ResolvedTheme, Theme };

const ThemeContext = /* @__PURE__ */ createContext<ResolvedTheme | undefined>(undefined);

/** The props of `ThemeProvider`. */
export interface ThemeProviderProps {
  /** What to change; the rest is inherited. */
  readonly theme?: Partial<Theme>;
  readonly children?: ReactNode;
}

function override<Values extends object>(values: Values, changes: object = {}): Values {
  return {
    ...values,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  };
}

function extend(outer: ResolvedTheme, changes: Partial<Theme>): ResolvedTheme {
  /** A colour that is the same as another stays so, until it is set apart. */
  const following = (own: 'selection' | 'selectionMuted', leader: 'accent' | 'muted'): string =>
    changes[own] ?? (outer[own] === outer[leader] ? changes[leader] : undefined) ?? outer[own];
  return {
    ...override(outer, changes),
    selection: following('selection', 'accent'),
    selectionMuted: following('selectionMuted', 'muted'),
    syntax: override(outer.syntax, changes.syntax),
    diff: override(outer.diff, changes.diff),
  };
}

/** Changes the look of the widgets inside it. They work without one. */
export function ThemeProvider({ theme, children }: ThemeProviderProps): ReactElement {
  const outer = useTheme();
  const merged = useMemo(() => (theme ? extend(outer, theme) : outer), [outer, theme]);
  return <ThemeContext.Provider value={merged}>{children}</ThemeContext.Provider>;
}

/** The theme in force, for components that should match the widgets. */
export function useTheme(): ResolvedTheme {
  const { scheme, background } = useTerminalColors();
  const { colorLevel } = useTerminalFeatures();
  return useContext(ThemeContext) ?? defaultTheme({ colorLevel, scheme, background });
}
