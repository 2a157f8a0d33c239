import type { BoxProps } from 'inkpaw';

/** The colour of each kind of token in highlighted code. Other tokens keep the terminal's own. */
export interface SyntaxColors {
  readonly keyword: string;
  readonly string: string;
  /** Numbers and other constants, such as `true`. */
  readonly number: string;
  readonly comment: string;
  readonly function: string;
  /** Types, classes and built-in names. */
  readonly type: string;
  /** Keys, attributes and special variables. */
  readonly property: string;
  /** Markup's tags, and selectors. */
  readonly tag: string;
}

/** The colours of a diff. A background is undefined where the terminal has none that is safe. */
export interface DiffColors {
  /** The sign of an added line, and its text where the line has no background. */
  readonly added: string;
  readonly removed: string;
  /** The background of an added line. */
  readonly addedLine: string | undefined;
  readonly removedLine: string | undefined;
  /** The background of the words that changed within a line. */
  readonly addedWord: string | undefined;
  readonly removedWord: string | undefined;
}

/** The look that every widget shares. Colours are any that `Text` takes. */
export interface Theme {
  /** Focus, and whatever is switched on. */
  readonly accent: string;
  /** Hints, placeholders and secondary text. */
  readonly muted: string;
  /** Borders and rules at rest. */
  readonly border: string;
  readonly success: string;
  readonly warning: string;
  readonly danger: string;
  readonly borderStyle: NonNullable<BoxProps['borderStyle']>;
  /** The text of what is disabled. Without it, that is dimmed. */
  readonly disabled?: string;
  /** A background just off the terminal's own, for blocks such as code. */
  readonly surface?: string;
  /** A background one step further, for small things such as chips and headers. */
  readonly surfaceStrong?: string;
  /** What is behind selected text, which takes the terminal's background colour. The accent by default. */
  readonly selection?: string;
  /** The bar on the current row of a list that lacks the focus. `muted` by default. */
  readonly selectionMuted?: string;
  readonly syntax?: Partial<SyntaxColors>;
  readonly diff?: Partial<DiffColors>;
}

/** What `useTheme` returns. The surfaces are undefined with 16 colours, and while the scheme is unknown. */
export interface ResolvedTheme extends Theme {
  readonly selection: string;
  readonly selectionMuted: string;
  readonly syntax: SyntaxColors;
  readonly diff: DiffColors;
}
