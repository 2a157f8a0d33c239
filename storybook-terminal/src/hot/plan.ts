import type { Imported, Outline, Statement } from './outline.ts';

/** How to bring a running module up to date. */
export type Plan =
  /** Runs only these statements, among the names that the module already has. */
  | { readonly kind: 'patch'; readonly statements: ReadonlySet<Statement> }
  /** Runs all of it, because of a statement that does more than define something. */
  | { readonly kind: 'rerun'; readonly reason: string };

interface Change {
  readonly old: Outline;
  readonly next: Outline;
  /** Its own file was saved, so its lines may have moved. */
  readonly isEdited: boolean;
  /** The functions that this update has patched already. They read their imports afresh at each call. */
  readonly patched: ReadonlySet<Statement>;
  /** Whether an import now has another value. */
  hasChanged(imported: Imported): boolean;
}

const componentsOf = ({ statements }: Outline): string[] =>
  statements.flatMap(({ kind, declares }) => (kind === 'component' ? declares : []));

/** The statements of one version that the other does not have. */
function onlyIn(outline: Outline, other: Outline): Statement[] {
  const texts = other.statements.map(({ text }) => text);
  return outline.statements.filter(({ text }) => {
    const at = texts.indexOf(text);
    return at === -1 || !texts.splice(at, 1);
  });
}

function rerunFor({ text }: Statement): Plan {
  const [firstLine = ''] = text.split('\n');
  const start = firstLine.length > 40 || firstLine !== text ? `${firstLine.slice(0, 40)}…` : text;
  return { kind: 'rerun', reason: `the change affects \`${start}\`, which has already run` };
}

/**
 * Finds the least that must run again. A changed name makes stale every statement that mentions it, and
 * so their names in turn. That stops at components, which React swaps wherever they are used. So editing
 * a component keeps the contexts and stores beside it, and does not call `render` a second time.
 */
export function planUpdate({ old, next, isEdited, patched, hasChanged }: Change): Plan {
  if (old.isCommonJs || next.isCommonJs) return { kind: 'rerun', reason: 'it is CommonJS' };
  const removed = onlyIn(old, next);
  const removedEffect = removed.find(({ kind }) => kind === 'effect');
  const affected = new Set(onlyIn(next, old));
  if (removedEffect) return rerunFor([...affected].find(({ kind }) => kind === 'effect') ?? removedEffect);

  const swappable = componentsOf(next).filter((name) => componentsOf(old).includes(name));
  const stale = new Set<string>();
  const markStale = ({ declares }: Statement): void => {
    for (const name of declares) if (!swappable.includes(name)) stale.add(name);
  };
  for (const local of new Set([...old.imports.keys(), ...next.imports.keys()])) {
    const [before, now] = [old.imports.get(local), next.imports.get(local)];
    if (!now || before?.from !== now.from || before.name !== now.name || hasChanged(now)) stale.add(local);
  }
  for (const statement of [...removed, ...affected]) markStale(statement);
  for (let size = -1; size !== stale.size; ) {
    size = stale.size;
    for (const statement of next.statements) {
      if (patched.has(statement) || ![...statement.mentions].some((name) => stale.has(name))) continue;
      affected.add(statement);
      markStale(statement);
    }
  }
  const effect = [...affected].find(({ kind }) => kind === 'effect');
  if (effect) return rerunFor(effect);

  // What has only moved runs again too, where nothing can tell, so that errors give its new lines.
  const isHeld = (name: string): boolean =>
    next.statements.some(
      ({ kind, mentions }) => (kind === 'effect' || kind === 'value') && mentions.has(name),
    );
  for (const statement of isEdited ? next.statements : []) {
    const { kind, isExported, declares } = statement;
    if (kind === 'component' || (kind === 'function' && !isExported && !declares.some(isHeld)))
      affected.add(statement);
  }
  const redefined = [...affected].flatMap(({ declares }) => declares);
  for (const statement of next.statements)
    if (redefined.includes(statement.attachesTo ?? '')) affected.add(statement);
  return { kind: 'patch', statements: affected };
}
