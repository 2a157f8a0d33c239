import { Box, Text, type TextProps } from 'inkpaw';
import {
  Component,
  cloneElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
} from 'react';
import { Bar } from './row-frame.tsx';
import { COLUMN_GAP, type Column } from './table-columns.ts';

interface CellProps {
  readonly column: Pick<Column<unknown>, 'key' | 'width' | 'isFixed' | 'align' | 'isAlignGiven' | 'wrap'>;
  readonly look: TextProps;
  readonly onBox: (key: string) => void;
  readonly children: ReactNode;
}

/** Text takes the row's look, and is cut or wrapped to the column. */
function textCell({ column: { width, align, wrap }, look, children }: CellProps): ReactElement {
  return (
    <Box width={width} flexShrink={0} justifyContent={align === 'right' ? 'flex-end' : 'flex-start'}>
      <Text {...look} wrap={wrap ? 'prose' : 'truncate-end'}>
        {children}
      </Text>
    </Box>
  );
}

function BoxNotice({ column, onBox }: Pick<CellProps, 'column' | 'onBox'>): null {
  useLayoutEffect(() => onBox(column.key), []);
  return null;
}

/** Anything else fills the column. It knows nothing of the row's bar, so the bar leaves a gap for it. */
function boxCell({ column, look, onBox, children }: CellProps): ReactElement {
  const { width, align, isAlignGiven, isFixed } = column;
  const alignItems = isAlignGiven && align === 'right' ? 'flex-end' : 'stretch';
  return (
    <Box width={width} flexShrink={0}>
      {!isFixed && <BoxNotice {...{ column, onBox }} />}
      {/* Wide enough to join the gap of a neighbour, or to reach the row's end, and leave no sliver of bar. */}
      {look.inverse && <Bar look={{}} left={-1} right={1 - COLUMN_GAP} />}
      <Box width={width} flexDirection="column" alignItems={alignItems} overflow="hidden">
        {children}
      </Box>
    </Box>
  );
}

/** The components that have been seen to draw a box. */
const drawsBox = new WeakSet<object>();

const componentOf = (node: ReactNode): object | undefined =>
  isValidElement(node) && Object(node.type) === node.type ? (node.type as object) : undefined;

const says = (error: unknown, pattern: RegExp): boolean =>
  error instanceof Error && pattern.test(error.message);
const BOX_IN_TEXT = /nested inside <Text>/;
const STRING_IN_BOX = /must be rendered inside <Text>/;

/**
 * A component may turn out to draw text, which must be inside a `Text`, or a box, which must not. Only
 * rendering tells, so it is tried one way, and the other way if the renderer refuses that.
 */
class ElementCell extends Component<CellProps, { readonly failure?: { readonly error: unknown } }> {
  override state: { readonly failure?: { readonly error: unknown } } = {};

  static getDerivedStateFromError(error: unknown): object {
    return { failure: { error } };
  }

  readonly #startsAsBox = drawsBox.has(componentOf(this.props.children) ?? this);

  override render(): ReactElement {
    const { failure } = this.state;
    if (!failure) return (this.#startsAsBox ? boxCell : textCell)(this.props);
    if (says(failure.error, STRING_IN_BOX)) return textCell(this.props);
    if (!says(failure.error, BOX_IN_TEXT)) throw failure.error;
    drawsBox.add(componentOf(this.props.children) ?? this);
    return boxCell(this.props);
  }
}

/** One cell of a row. It is a plain function, since most cells are strings and need no component. */
export function tableCell(key: string, props: CellProps): ReactElement {
  const { children } = props;
  if (typeof children !== 'object' || children === null || componentOf(children) === Text) {
    return cloneElement(textCell(props), { key });
  }
  return componentOf(children) === Box ? (
    cloneElement(boxCell(props), { key })
  ) : (
    <ElementCell key={key} {...props} />
  );
}
