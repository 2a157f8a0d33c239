import { transformSync } from 'oxc-transform';
import { languageOf, type Rewritten } from '../load/read-sources.ts';
import { type Outline, type Statement, syntaxError } from './outline.ts';

/** The specifier by which a module imports its own exports. */
export const SELF = 'inkpaw-hot:self';

/** The source with spaces in place of some statements, so that the rest keeps its lines and columns. */
function without(source: string, statements: readonly Statement[]): string {
  let [result, at] = ['', 0];
  for (const { start, end, text } of statements) {
    result += `${source.slice(at, start)};${text.slice(1).replace(/[^\r\n]/g, ' ')}`;
    at = end;
  }
  return result + source.slice(at);
}

/** One line that hands the module's exports and top-level names to the graph as it starts. */
function header(path: string, { isCommonJs, mutable }: Outline, names: readonly string[]): string {
  const accessors = names.map((name) => {
    const setter = mutable.has(name) ? `, set ${name}($value) { ${name} = $value; }` : '';
    return `get ${name}() { return ${name}; }${setter}`;
  });
  const exports = isCommonJs ? '() => module.exports' : '() => $self';
  const open = `$hot.open(${JSON.stringify(path)}, ${exports}, { ${accessors.join(', ')} })`;
  return `${isCommonJs ? '' : `import * as $self from '${SELF}';`} const { $RefreshReg$, $RefreshSig$ } = ${open};`;
}

/**
 * Compiles a module for Fast Refresh. With `only`, the result is a patch: it runs those statements, and
 * takes the module's other names from the version that is running.
 */
export function instrument(path: string, outline: Outline, only?: ReadonlySet<Statement>): Rewritten {
  const runs = (statement: Statement): boolean => only?.has(statement) ?? true;
  const [kept, left] = [outline.statements.filter(runs), outline.statements.filter((each) => !runs(each))];
  const names = [...new Set(kept.flatMap(({ declares }) => declares))];
  const borrowed = [...new Set(left.flatMap(({ declares }) => declares))].filter(
    (name) => !names.includes(name) && kept.some(({ mentions }) => mentions.has(name)),
  );
  const variables = borrowed.filter((name) => outline.mutable.has(name));
  const constants = borrowed.filter((name) => !variables.includes(name));
  const prefix = only
    ? `const $scope = $hot.scopeOf(${JSON.stringify(path)}), { ${constants.join(', ')} } = $scope;`
    : '';
  const source = prefix + without(outline.source, left).replace(/^#!/, '//');
  const { code, map, errors } = transformSync(path, source, {
    lang: languageOf(path),
    sourceType: outline.isCommonJs ? 'commonjs' : 'module',
    sourcemap: true,
    jsx: { runtime: 'automatic', development: true, refresh: true },
  });
  const error = errors.find(({ severity }) => severity === 'Error');
  if (error || !map)
    throw syntaxError(path, source, error?.message ?? 'It did not compile.', error?.labels[0]?.start);
  // A semicolon in the mappings is a line, that of the header.
  const shifted = Buffer.from(JSON.stringify({ ...map, mappings: `;${map.mappings}` })).toString('base64');
  return {
    code: `${header(path, outline, names)}\n${code}\n//# sourceMappingURL=data:application/json;base64,${shifted}\n`,
    aliases: Object.fromEntries(variables.map((name) => [name, `$scope.${name}`])),
  };
}
