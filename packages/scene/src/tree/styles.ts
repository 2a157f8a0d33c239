type Hue = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white';

/** A colour's name, `#rrggbb`, `rgb(r, g, b)` or `ansi256(n)`. */
export type ColorName = Hue | `${Hue}Bright` | 'gray' | 'grey' | (string & Record<never, never>);

/** The name of a built-in set of border characters. */
export type BorderName =
  'single' | 'double' | 'round' | 'bold' | 'singleDouble' | 'doubleSingle' | 'classic' | 'arrow';

/** A border's own characters. */
export type BorderGlyphs = Readonly<
  Record<'topLeft' | 'top' | 'topRight' | 'right' | 'bottomRight' | 'bottom' | 'bottomLeft' | 'left', string>
>;

export type Side = 'Top' | 'Right' | 'Bottom' | 'Left';
type Spacing = { readonly [Name in `${'margin' | 'padding'}${'' | 'X' | 'Y' | Side}`]?: number };
type BorderSides = { readonly [Name in `border${Side}` | `border${'' | Side}DimColor`]?: boolean };
type BorderColors = { readonly [Name in `border${'' | Side}${'' | 'Background'}Color`]?: ColorName };
type Alignment = 'flex-start' | 'center' | 'flex-end';
type Distribution = 'space-between' | 'space-around' | 'space-evenly';

/** How a box is laid out and drawn. Sizes are cells, or a percentage such as `'50%'`. */
export type Styles = Spacing &
  BorderSides &
  BorderColors & {
    readonly textWrap?: 'wrap' | 'hard' | 'truncate-end' | 'truncate' | 'truncate-middle' | 'truncate-start';
    /**
     * `static` ignores `top`, `right`, `bottom` and `left`. `sticky` stays at least `top` or `bottom` rows
     * inside the nearest `ScrollView`, as far as its parent reaches.
     */
    readonly position?: 'absolute' | 'relative' | 'static' | 'sticky';
    readonly top?: number | string;
    readonly right?: number | string;
    readonly bottom?: number | string;
    readonly left?: number | string;
    readonly gap?: number;
    readonly columnGap?: number;
    readonly rowGap?: number;
    readonly flexGrow?: number;
    /** 1 by default. */
    readonly flexShrink?: number;
    /** `row` by default. */
    readonly flexDirection?: 'row' | 'column' | 'row-reverse' | 'column-reverse';
    readonly flexBasis?: number | string;
    readonly flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
    readonly alignItems?: Alignment | 'stretch' | 'baseline';
    readonly alignSelf?: Alignment | 'auto' | 'stretch' | 'baseline';
    readonly alignContent?: Alignment | 'stretch' | Distribution;
    readonly justifyContent?: Alignment | Distribution;
    readonly width?: number | string;
    readonly height?: number | string;
    readonly minWidth?: number;
    readonly minHeight?: number | string;
    readonly maxWidth?: number;
    readonly maxHeight?: number | string;
    /** Width divided by height. */
    readonly aspectRatio?: number;
    readonly display?: 'flex' | 'none';
    /** Without it there is no border. */
    readonly borderStyle?: BorderName | BorderGlyphs;
    readonly overflow?: 'visible' | 'hidden';
    readonly overflowX?: 'visible' | 'hidden';
    readonly overflowY?: 'visible' | 'hidden';
    /** Shifts the children left, without running layout. */
    readonly contentOffsetX?: number;
    /** Shifts the children up, without running layout. */
    readonly contentOffsetY?: number;
    /** Fills the box inside its border; the text in it inherits the colour. */
    readonly backgroundColor?: ColorName;
  };

/** How text looks. */
export interface TextStyles {
  readonly color?: ColorName;
  readonly backgroundColor?: ColorName;
  readonly dimColor?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  /** Swaps the text's colour and its background. */
  readonly inverse?: boolean;
  /**
   * What happens to text that is too wide. `wrap` (the default) breaks between words and `hard` anywhere;
   * `prose` breaks where Unicode's line breaking allows, and drops the space at a break.
   */
  readonly wrap?: Styles['textWrap'] | 'prose';
  /** Makes the text a link that the terminal can open. */
  readonly href?: string;
}
