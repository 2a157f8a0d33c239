import { type Node, parseSync, type Statement as Syntax } from 'oxc-parser';
import { languageOf } from '../load/read-sources.ts';

/** One statement at the top level of a module. */
export interface Statement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Running a `component`, `function` or `value` again does nothing but define names. An `effect` may do more. */
  readonly kind: 'component' | 'function' | 'value' | 'effect';
  readonly declares: readonly string[];
  /** Every name in it, whatever scope that is from. */
  readonly mentions: ReadonlySet<string>;
  readonly isExported: boolean;
  /** The component that it gives a property, as `Tabs.Item = Item` does. */
  readonly attachesTo?: string;
}

/** What a name is imported as: `default`, `*` or an export's name. */
export interface Imported {
  readonly from: string;
  readonly name: string;
}

/** A module as far as an update needs to know it. */
export interface Outline {
  readonly source: string;
  readonly isCommonJs: boolean;
  /** By local name. What is exported straight from another module has a name that no code can use. */
  readonly imports: ReadonlyMap<string, Imported>;
  readonly exportNames: string;
  /** Without imports and types. */
  readonly statements: readonly Statement[];
  /** Those declared by `let` and `var`. */
  readonly mutable: ReadonlySet<string>;
}

const FUNCTION = /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/;
const ACTS = /^((Call|New|Await|TaggedTemplate|Assignment|Update|Import)Expression|StaticBlock|Decorator)$/;
const TYPE_ONLY = /^(TS(Interface|TypeAlias)Declaration|TSDeclareFunction|EmptyStatement)$/;
const TYPE_FIELD = /^(typeAnnotation|typeArguments|typeParameters|returnType)$/;
const COMPONENT_NAME = /^[A-Z]/;

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

/** The nodes in a node, but for types and the names of properties. */
function childrenOf(node: Node): Node[] {
  const isNameFixed = !('computed' in node && node.computed);
  const isProperty = (field: string): boolean =>
    node.type === 'JSXAttribute'
      ? field === 'name'
      : isNameFixed && (field === 'key' || field === 'property');
  return Object.entries(node)
    .filter(([field, value]) => typeof value === 'object' && !TYPE_FIELD.test(field) && !isProperty(field))
    .flatMap(([, value]) => value)
    .filter(isNode);
}

function namesIn(node: Node, names = new Set<string>()): Set<string> {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);
  for (const child of childrenOf(node)) namesIn(child, names);
  return names;
}

/** The names that a pattern such as `{ a, b = c }` binds. */
function boundBy(pattern: Node): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  return (pattern.type === 'AssignmentPattern' ? [pattern.left] : childrenOf(pattern)).flatMap(boundBy);
}

/** A call of `memo`, `forwardRef` or `lazy`, which only wraps its argument. */
function isWrapper(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  return callee.type === 'Identifier' && /^(memo|forwardRef|lazy)$/.test(callee.name);
}

const isInert = (node: Node): boolean =>
  FUNCTION.test(node.type) || ((!ACTS.test(node.type) || isWrapper(node)) && childrenOf(node).every(isInert));

function kindOf(node: Node, declares: readonly string[]): Statement['kind'] {
  if (!isInert(node)) return 'effect';
  const value =
    node.type === 'VariableDeclaration' && node.kind === 'const' ? node.declarations[0]?.init : node;
  const [name = '', other] = declares;
  const isLazy = value && namesIn(value).has('lazy');
  if (!value || other || isLazy || !(FUNCTION.test(value.type) || isWrapper(value))) return 'value';
  return COMPONENT_NAME.test(name) ? 'component' : 'function';
}

function declaredBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundBy(id));
  const isDeclaration = node.type.endsWith('Declaration') && 'id' in node;
  return isDeclaration && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

function attachment(node: Node): string | undefined {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
    return undefined;
  const { left, right } = node.expression;
  const isStatic = left.type === 'MemberExpression' && left.object.type === 'Identifier' && isInert(right);
  return isStatic ? [...namesIn(left)][0] : undefined;
}

function toStatement(syntax: Syntax, source: string): Statement[] {
  const { start, end, type } = syntax;
  const node: Node = ('declaration' in syntax && syntax.declaration) || syntax;
  const isType =
    ('declare' in node && node.declare) || ('exportKind' in syntax && syntax.exportKind === 'type');
  if (type === 'ImportDeclaration' || TYPE_ONLY.test(node.type) || isType) return [];
  const declares = declaredBy(node);
  const defines = declares.length > 0 || type === 'ExportDefaultDeclaration';
  const mentions = namesIn(node);
  if ('source' in syntax && syntax.source) mentions.add(`from ${syntax.source.value}`);
  return [
    {
      ...{ start, end, text: source.slice(start, end), declares, mentions },
      kind: defines ? kindOf(node, declares) : 'effect',
      isExported: type.startsWith('Export'),
      attachesTo: attachment(node),
    },
  ];
}

/** An error in the shape of esbuild's, so that both compilers' are shown alike. */
export function syntaxError(path: string, source: string, text: string, offset = 0): Error {
  const before = source.slice(0, offset).split('\n');
  const location = { file: path, line: before.length, column: before.at(-1)?.length ?? 0 };
  return Object.assign(new SyntaxError(text), { errors: [{ text, location }] });
}

/** Throws if the source does not parse. */
export function outlineOf(path: string, source: string): Outline {
  const { program, module, errors } = parseSync(path, source, {
    lang: languageOf(path),
    preserveParens: false,
  });
  const error = errors.find(({ severity }) => severity === 'Error');
  if (error) throw syntaxError(path, source, error.message, error.labels[0]?.start);
  const imports = new Map<string, Imported>();
  for (const { moduleRequest, entries } of module.staticImports) {
    for (const { importName, localName } of entries) {
      const name = importName.name ?? (importName.kind === 'Default' ? 'default' : '*');
      imports.set(localName.value, { from: moduleRequest.value, name });
    }
  }
  const exported = module.staticExports.flatMap(({ entries }) => entries).filter(({ isType }) => !isType);
  for (const { moduleRequest: from } of exported)
    if (from) imports.set(`from ${from.value}`, { from: from.value, name: '*' });
  const statements = program.body.flatMap((syntax) => toStatement(syntax, source));
  const isMutable = ({ text }: Statement): boolean => /^(export\s+)?(let|var)\b/.test(text);
  return {
    ...{ source, imports, statements },
    isCommonJs:
      !module.hasModuleSyntax &&
      statements.some(({ mentions }) => mentions.has('module') || mentions.has('exports')),
    exportNames: exported
      .map(({ exportName }) => exportName.name ?? exportName.kind)
      .sort()
      .join(),
    mutable: new Set(statements.filter(isMutable).flatMap(({ declares }) => declares)),
  };
}
