import { createElement, type ElementType, type ReactNode } from 'react';
import { inkChalk as chalk } from '../../packages/cells/src/text/ink-chalk.fixture.ts';
import type { Library } from './libraries.ts';

/** A tree as plain data, so that either package can render it and a failure can print it. */
export type Tree = string | Branch;

export interface Branch {
  readonly type: 'Box' | 'Text' | 'Transform' | 'Newline' | 'Spacer' | 'Static';
  readonly key: number;
  readonly props: Readonly<Record<string, unknown>>;
  readonly children: readonly Tree[];
}

type Choices = Readonly<Record<string, readonly unknown[]>>;

const each = (names: string[], values: readonly unknown[]): Choices =>
  Object.fromEntries(names.map((name) => [name, values]));
const sided = (prefix: string, suffix = ''): string[] =>
  ['', 'Top', 'Right', 'Bottom', 'Left'].map((side) => prefix + side + suffix);

const FLAG = [true, true, false];
const COLORS = [
  'red',
  'green',
  'blueBright',
  'gray',
  '#ff8800',
  'rgb(1, 2, 3)',
  'ansi256(99)',
  'nonsense',
  '',
];
const ALIGNMENTS = ['flex-start', 'center', 'flex-end'];
const DISTRIBUTIONS = ['space-between', 'space-around', 'space-evenly'];
const CORNERS = { topLeft: '1', topRight: '2', bottomLeft: '3', bottomRight: '4' };
const ARIA: Choices = { 'aria-label': ['label', 'two words', ''], 'aria-hidden': [true, false, false] };

const LAYOUT: Choices = {
  ...each([...sided('margin'), 'marginX', 'marginY'], [0, 1, 1, 2, -1]),
  ...each([...sided('padding'), 'paddingX', 'paddingY', 'gap', 'columnGap', 'rowGap'], [0, 1, 2]),
  ...each(['top', 'right', 'bottom', 'left'], [0, 1, 3, -1, '25%']),
  ...each(['width', 'flexBasis'], [0, 1, 4, 7.5, 9, 14, 50, '50%', '33.3%', '100%']),
  ...each(['height', 'minHeight', 'maxHeight'], [0, 1, 3, 5, '50%']),
  ...each(['minWidth', 'maxWidth'], [0, 3, 8, 15]),
  ...each(['flexGrow', 'flexShrink'], [0, 1, 2]),
  ...each(['overflow', 'overflowX', 'overflowY'], ['visible', 'hidden', 'hidden']),
  ...each(['contentOffsetX', 'contentOffsetY'], [0, 1, 2, -1, 1.7]),
  position: ['absolute', 'relative', 'static'],
  flexDirection: ['row', 'column', 'row-reverse', 'column-reverse'],
  flexWrap: ['nowrap', 'wrap', 'wrap-reverse'],
  alignItems: [...ALIGNMENTS, 'stretch', 'baseline'],
  alignSelf: [...ALIGNMENTS, 'auto', 'stretch', 'baseline'],
  alignContent: [...ALIGNMENTS, 'stretch', ...DISTRIBUTIONS],
  justifyContent: [...ALIGNMENTS, ...DISTRIBUTIONS],
  aspectRatio: [1, 2, 4],
  display: ['flex', 'flex', 'none'],
  backgroundColor: COLORS,
};
const BORDER: Choices = {
  borderStyle: [
    ...['single', 'double', 'round', 'bold', 'singleDouble', 'doubleSingle', 'classic', 'arrow'],
    { ...CORNERS, top: 't', right: 'r', bottom: 'b', left: 'l' },
  ],
  ...each([...sided('border', 'Color'), ...sided('border', 'BackgroundColor')], COLORS),
  ...each([...sided('border').slice(1), ...sided('border', 'DimColor')], [true, false]),
};
const ROLES: Choices = {
  'aria-role': ['button', 'list', 'listitem'],
  'aria-state': [{}, { checked: true }, { selected: true, busy: false, disabled: true }],
};
const TEXT: Choices = {
  ...each(['color', 'backgroundColor'], COLORS),
  ...each(['dimColor', 'bold', 'italic', 'underline', 'strikethrough', 'inverse'], FLAG),
  wrap: ['wrap', 'hard', 'truncate', 'truncate-start', 'truncate-middle', 'truncate-end'],
};
const WORDS = [
  'a',
  'Hello',
  'two words',
  ' ',
  '',
  'unbreakable-word',
  'x\ny',
  '日本語',
  '🙂',
  'é ',
  ' end\n',
];
const CHALKED = ['red', 'bgBlue', 'bold', 'underline'] as const;
const TRANSFORMS: Readonly<Record<string, (line: string, index: number) => string>> = {
  same: (line) => line,
  brackets: (line) => `[${line}]`,
  numbered: (line, index) => `${index}${line}`,
  vowels: (line) => line.replaceAll('o', '0'),
  yellow: (line) => chalk.yellow(line),
};

/** Makes the same trees, and the same changes to them, from the same seed. */
export class TreeMaker {
  #state: number;
  #keys = 0;
  readonly #boxProps: Choices[];
  readonly #textProps: Choices[];

  constructor(seed: number, hasAria: boolean) {
    this.#state = seed;
    const common = [{ flexDirection: ['column'], borderStyle: ['single'], backgroundColor: COLORS }];
    this.#boxProps = [LAYOUT, LAYOUT, LAYOUT, BORDER, ...common, ...(hasAria ? [ARIA, ROLES, ROLES] : [])];
    this.#textProps = [TEXT, TEXT, TEXT, ...(hasAria ? [ARIA] : [])];
  }

  /** A whole number from 0 up to but not including `limit`. */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) % limit;
  }

  root(): Branch {
    const box = this.#box(0);
    if (this.below(6) > 0) return box;
    const items = this.#many(3, () => this.#block(2));
    return { ...box, children: [this.#branch('Static', this.#props([LAYOUT], 2), items), ...box.children] };
  }

  /** Changes some props and strings, and adds, removes or reorders some children. */
  change(tree: Branch, depth = 0): Branch {
    const { type, key, props } = tree;
    if (type === 'Static') return { ...tree, children: [...tree.children, this.#block(2)] };
    if (type === 'Newline' || type === 'Spacer') return tree;
    const children = tree.children.map((child) => {
      if (typeof child !== 'string') return this.change(child, depth + 1);
      return this.below(4) === 0 ? this.#string() : child;
    });
    const edit = this.below(12);
    const added = (): Tree => (type === 'Box' ? this.#block(depth + 1) : this.#inline(2));
    if (edit === 0) children.reverse();
    else if (edit === 1) children.splice(this.below(children.length + 1), 1);
    else if (edit === 2) children.splice(this.below(children.length + 1), 0, added());
    if (this.below(3) > 0) return { type, key, props, children };
    const kept = Object.entries(props).filter(([name]) => name === 'transform' || this.below(3) > 0);
    return { type, key, props: { ...Object.fromEntries(kept), ...this.#propsOf(type) }, children };
  }

  #pick<Value>(values: readonly Value[]): Value {
    return values[this.below(values.length)] as Value;
  }

  #many<Value>(most: number, make: () => Value): Value[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  #props(groups: Choices[], most: number): Branch['props'] {
    return Object.fromEntries(
      this.#many(most, () => {
        const [name, values] = this.#pick(Object.entries(this.#pick(groups)));
        return [name, this.below(10) === 0 ? undefined : this.#pick(values)];
      }),
    );
  }

  #propsOf(type: Branch['type']): Branch['props'] {
    if (type === 'Box') return this.#props(this.#boxProps, 6);
    if (type === 'Text') return this.#props(this.#textProps, 3);
    const label = this.below(4) === 0 ? { accessibilityLabel: 'spoken' } : {};
    return { transform: this.#pick(Object.keys(TRANSFORMS)), ...label };
  }

  #branch(type: Branch['type'], props: Branch['props'], children: Tree[] = []): Branch {
    return { type, key: this.#keys++, props, children };
  }

  #box(depth: number): Branch {
    const children = [this.#block(depth + 1), ...this.#many(2, () => this.#block(depth + 1))];
    return this.#branch('Box', this.#propsOf('Box'), children);
  }

  #block(depth: number): Branch {
    const kind = this.below(12);
    if (kind === 0) return this.#branch('Spacer', {});
    if (kind === 1) return this.#branch('Box', this.#propsOf('Box'));
    return kind < 7 && depth < 3 ? this.#box(depth) : this.#text(0);
  }

  #text(depth: number): Branch {
    const type = this.below(7) === 0 ? 'Transform' : 'Text';
    const children = [this.#inline(depth + 1), ...this.#many(2, () => this.#inline(depth + 1))];
    return this.#branch(type, this.#propsOf(type), children);
  }

  #inline(depth: number): Tree {
    const kind = this.below(16);
    if (kind === 0) return this.#branch('Newline', { count: this.#pick([undefined, 0, 1, 2]) });
    return kind < 5 && depth < 3 ? this.#text(depth) : this.#string();
  }

  #string(): string {
    const text = this.#pick(WORDS);
    return this.below(8) === 0 ? chalk[this.#pick(CHALKED)](text) : text;
  }
}

/** The tree as elements of one package. */
export function toElement(library: Library, tree: Tree, isClipped = false): ReactNode {
  if (typeof tree === 'string') return tree;
  const { type, key, props } = tree;
  const clips = isClipped || props.overflow === 'hidden' || props.overflowX === 'hidden';
  const children = tree.children.map((child) => toElement(library, child, clips));
  // A deliberate difference: for a screen reader Ink unmounts what is labelled or hidden, `Static` included.
  const holdsStatic = tree.children.some((child) => typeof child !== 'string' && child.type === 'Static');
  const spoken = holdsStatic && { 'aria-label': undefined, 'aria-hidden': undefined };
  const component = library[type] as ElementType;
  if (type === 'Static') {
    return createElement(component, {
      key,
      style: props,
      items: children,
      children: (item: ReactNode) => item,
    });
  }
  // A deliberate difference: Ink lets what a transform adds out of a box that hides its overflow.
  const name = isClipped && /brackets|numbered/.test(String(props.transform)) ? 'vowels' : props.transform;
  const transform = type === 'Transform' && { transform: TRANSFORMS[String(name)] };
  return createElement(component, { key, ...props, ...spoken, ...transform }, ...children);
}

/** The tree as JSX, for a failure's message. */
export function toSource(tree: Tree): string {
  if (typeof tree === 'string') return `{${JSON.stringify(tree)}}`;
  const props = Object.entries(tree.props).map(([name, value]) => ` ${name}={${JSON.stringify(value)}}`);
  return `<${tree.type}${props.join('')}>${tree.children.map(toSource).join('')}</${tree.type}>`;
}
