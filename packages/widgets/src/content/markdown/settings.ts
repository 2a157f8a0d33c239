import type { Links } from 'marked';
import { type ComponentType, createContext, type ReactNode, useContext } from 'react';
import type { ResolvedTheme } from '../../theme/tokens.ts';
import type { Highlight } from '../code/span.ts';

/** Components that draw parts of a document in place of the built-in ones. */
export interface MarkdownComponents {
  /** A code block. `Code` itself fits. */
  readonly code?: ComponentType<{ readonly children: string; readonly language: string | undefined }>;
  /** `level` is from 1 to 6. */
  readonly heading?: ComponentType<{ readonly children: ReactNode; readonly level: number }>;
  readonly paragraph?: ComponentType<{ readonly children: ReactNode }>;
  /** Its children are blocks, which belong in a column. */
  readonly quote?: ComponentType<{ readonly children: ReactNode }>;
  /** An image that is a paragraph by itself. One inside a sentence shows as its description. */
  readonly image?: ComponentType<{ readonly source: string; readonly alt: string }>;
  /** It is inside a sentence, so it must return `Text`. */
  readonly link?: ComponentType<{ readonly children: ReactNode; readonly href: string }>;
  /** It is inside a sentence, so it must return `Text`. */
  readonly inlineCode?: ComponentType<{ readonly children: string }>;
}

export const COMPONENT_NAMES: readonly (keyof MarkdownComponents)[] = [
  'code',
  'heading',
  'paragraph',
  'quote',
  'image',
  'link',
  'inlineCode',
];

/** What every block of a document needs. They all render again when it is another object. */
export interface Settings {
  readonly theme: ResolvedTheme;
  readonly components: MarkdownComponents;
  readonly highlight: Highlight | undefined;
  /** Every newline in a paragraph is a break. */
  readonly keepsLines: boolean;
  /** The document's link definitions. */
  readonly links: Links;
  /** Whether the terminal opens links. */
  readonly hasHyperlinks: boolean;
  /** Whether the app does. */
  readonly handlesLinks: boolean;
}

export const SettingsContext = /* @__PURE__ */ createContext<Settings | undefined>(undefined);

/** Blocks are only ever rendered by a document, which provides these. */
export const useSettings = (): Settings => useContext(SettingsContext) as Settings;
