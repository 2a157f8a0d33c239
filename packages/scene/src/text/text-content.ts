import { applyLook, type ColorLevel, NO_LOOK, type StyledText, styledText, TextBuilder } from '@inkpaw/cells';
import { type Element, isInlineText } from '../tree/element.ts';
import type { StageOptions } from '../tree/options.ts';
import { lookOf } from './look.ts';

/** Parses a text element and all that is nested in it into styled runs. */
export function buildText(
  block: Element,
  background: string | undefined,
  previous: StyledText<Element>,
  { ambiguousWidth, cellColorLevel, stringColorLevel }: StageOptions,
): StyledText<Element> {
  const { children, transform } = block.props;
  const level = transform ? stringColorLevel : cellColorLevel;
  if (isInlineText(children) && !transform) {
    return styledText(
      String(children),
      lookOf(block.props, background, level),
      block,
      ambiguousWidth,
      previous,
    );
  }
  const builder = new TextBuilder<Element>(ambiguousWidth);
  const add = (element: Element, inherited: string | undefined): void => {
    if (element.props.transform && element !== block) {
      builder.open(NO_LOOK, innermostOwner(element));
      builder.append(toAnsi(element, inherited, stringColorLevel));
    } else {
      builder.open(element.props.transform ? NO_LOOK : lookOf(element.props, inherited, level), element);
      if (isInlineText(element.props.children)) builder.append(String(element.props.children));
      for (const child of element.children) {
        if (child.isHidden) continue;
        if (child.nodeName === '#text') builder.append(child.nodeValue);
        else add(child, element.props.backgroundColor ?? inherited);
      }
    }
    builder.close();
  };
  add(block, background);
  return builder.build(previous);
}

/** A transform hides which child wrote what, unless there is only one. */
function innermostOwner(element: Element): Element {
  const [only, second] = element.children;
  return only && !second && only.nodeName !== '#text' ? innermostOwner(only) : element;
}

/** Nested text as the string that a `Transform` around it receives, or returns. */
function toAnsi(element: Element, inherited: string | undefined, level: ColorLevel): string {
  const { props } = element;
  const text = joinChildren(element, (child) => toAnsi(child, props.backgroundColor ?? inherited, level));
  if (text === '') return text;
  if (props.transform) return text.split('\n').map(transformLine(props.transform)).join('\n');
  return applyLook(text, lookOf(props, inherited, level));
}

const transformLine =
  (transform: (text: string, index: number) => string) =>
  (line: string, index: number): string =>
    transform(line, index);

/** An element's own strings, joined with what `read` gives for each element inside it. */
export function joinChildren(element: Element, read: (child: Element) => string): string {
  if (isInlineText(element.props.children)) return String(element.props.children);
  let text = '';
  for (const child of element.children) {
    if (!child.isHidden) text += child.nodeName === '#text' ? child.nodeValue : read(child);
  }
  return text;
}

export function plainText(element: Element): string {
  const raw = (node: Element): string => joinChildren(node, raw);
  return styledText(raw(element), NO_LOOK, element, 1).text;
}
