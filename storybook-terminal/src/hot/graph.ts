import { readFile } from 'node:fs/promises';
import type { ImportKind } from 'esbuild';
import { GRAPH } from '../host/hooks.ts';
import { compile } from '../load/bundle.ts';
import { leavePackagesOut } from '../load/leave-packages-out.ts';
import { shownPath } from '../load/paths.ts';
import { readSources } from '../load/read-sources.ts';
import type { Exports } from '../stories/read-module.ts';
import { instrument } from './instrument.ts';
import { linkToRunning } from './link.ts';
import { changedExports, type Module, Modules, registerComponents } from './modules.ts';
import { type Outline, outlineOf, type Statement } from './outline.ts';
import { type Plan, planUpdate } from './plan.ts';

/** A change that can't be applied to a running app. Its message says why. */
export class NeedsRestart extends Error {}

interface Edge {
  readonly path: string;
  readonly kind: ImportKind;
}

/** The changed exports of each module. `*` stands for all of them. */
type Changes = ReadonlyMap<string, readonly string[]>;
type Plans = ReadonlyMap<string, Plan & { readonly outline: Outline }>;

/** Modules that run again whole, in an import cycle, would make each other stale for ever. */
const MOST_WAVES = 30;

/** Whether a module is imported for what it does: it exports nothing, or it calls `render`. */
const isScript = ({ statements, imports, exportNames, isCommonJs }: Outline): boolean =>
  !(exportNames || isCommonJs) ||
  statements.some(
    ({ kind, mentions }) =>
      kind === 'effect' && [...mentions].some((name) => imports.get(name)?.name === 'render'),
  );

/**
 * A project's modules, each run once and then kept up to date as its file is saved.
 *
 * An update goes in waves. The saved modules run again, as little of each as will do (see `planUpdate`).
 * Their exports are compared with the old ones, and the importers of any that differ are the next wave.
 * A new version of a component does not differ, so editing one takes a single wave of a single module.
 */
export class HotGraph {
  /** Every file that was read or missed. */
  readonly inputs = new Set<string>();
  /** Called when `inputs` may have grown, with the error if the build failed. */
  onCompile: ((error: unknown) => void) | undefined;
  readonly #entry: string | undefined;
  readonly #modules = new Modules();
  /** What each module imports, by specifier. */
  readonly #edges = new Map<string, Map<string, Edge>>();
  /** Saved files whose update failed, and which the next one takes along. */
  readonly #pending = new Set<string>();
  #turn = Promise.resolve();

  /** With an `entry`, code that starts the app never runs twice: `update` throws `NeedsRestart` instead. */
  constructor(entry?: string) {
    this.#entry = entry;
    Reflect.set(
      globalThis,
      GRAPH,
      Object.assign(this.#modules, { import: (path: string) => this.import(path) }),
    );
  }

  /** Runs a module unless it has run, and gives its exports. The files that it needs are added to `inputs`. */
  async import(path: string, inputs = new Set<string>()): Promise<Exports> {
    try {
      const [exports = {}] = await this.#run([path], new Map(), inputs);
      const module = this.#modules.get(path);
      return module && !module.outline.isCommonJs ? module.exports() : exports;
    } finally {
      const reached = new Set([path]);
      for (const each of reached)
        for (const edge of this.#edges.get(each)?.values() ?? []) reached.add(edge.path);
      for (const each of reached) inputs.add(each);
    }
  }

  /** Applies saved files. If it throws, the old code is still in place. React has yet to be refreshed. */
  async update(saved: readonly string[]): Promise<void> {
    const retried = new Set(this.#pending);
    const edited = new Map<string, Outline>();
    let changes: Changes = new Map();
    for (const path of saved) if (this.inputs.has(path)) this.#pending.add(path);
    for (const path of this.#pending) {
      const module = this.#modules.get(path);
      const source = await readFile(path, 'utf8').catch(() => undefined);
      // Data, or a file that has gone: only its importers can run again.
      if (!module || source === undefined) changes = new Map(changes).set(path, ['*']);
      else if (source !== module.outline.source || retried.has(path))
        edited.set(path, outlineOf(path, source));
    }
    const before = new Map(this.#modules);
    const patched = new Set<Statement>();
    try {
      for (let wave = 0; edited.size > 0 || changes.size > 0; wave++) {
        if (wave === MOST_WAVES) throw new NeedsRestart('the change runs round an import cycle');
        const plans = this.#plan(edited, changes, patched);
        changes = await this.#runWave(plans);
        for (const plan of plans.values())
          for (const statement of plan.kind === 'patch' ? plan.statements : [])
            if (statement.kind === 'function') patched.add(statement);
        edited.clear();
      }
      this.#pending.clear();
    } catch (error) {
      for (const [path, module] of before) {
        if (this.#modules.get(path) !== module) this.#pending.add(path);
        this.#modules.set(path, module);
      }
      throw error;
    }
  }

  /** Makes the files whose update failed, and all that import them, run afresh when next imported. */
  forgetFailed(): void {
    for (const path of this.#pending) {
      this.#modules.delete(path);
      for (const [importer] of this.#importsOf(path)) this.#pending.add(importer);
    }
    this.#pending.clear();
  }

  #importsOf(path: string): [importer: string, edge: Edge][] {
    return [...this.#edges].flatMap(([importer, edges]) =>
      [...edges.values()]
        .filter((edge) => edge.path === path)
        .map((edge): [string, Edge] => [importer, edge]),
    );
  }

  #plan(edited: ReadonlyMap<string, Outline>, changes: Changes, patched: ReadonlySet<Statement>): Plans {
    const imports = [...changes.keys()].flatMap((path) => this.#importsOf(path));
    const unnamed = imports.flatMap(([importer, { kind }]) => (kind === 'import-statement' ? [] : importer));
    const root = [...changes.keys()].find(
      (path) => this.#modules.has(path) && this.#importsOf(path).length === 0,
    );
    if (this.#entry && root && root !== this.#entry)
      throw new NeedsRestart(`${shownPath(root)} changed an export that a package has imported`);
    const plans = new Map<string, Plan & { outline: Outline }>();
    for (const path of new Set([...edited.keys(), ...imports.map(([importer]) => importer)])) {
      const old = this.#modules.get(path)?.outline;
      if (!old) continue;
      const next = edited.get(path) ?? old;
      const startsApp = this.#entry !== undefined && (path === this.#entry || isScript(old));
      let plan = planUpdate({
        ...{ old, next, patched, isEdited: edited.has(path) },
        hasChanged: ({ from, name }) => {
          const changed = changes.get(this.#edges.get(path)?.get(from)?.path ?? '');
          return changed?.some((each) => each === name || each === '*' || name === '*') ?? false;
        },
      });
      if (unnamed.includes(path))
        plan = { kind: 'rerun', reason: 'what it loads by `import()` or `require` changed' };
      // Other modules of this wave may import the new names, which only a whole module can give them.
      if (old.exportNames !== next.exportNames && !startsApp)
        plan = { kind: 'rerun', reason: 'its exports changed' };
      if (plan.kind === 'rerun' && startsApp) throw new NeedsRestart(`in ${shownPath(path)}, ${plan.reason}`);
      if (plan.kind === 'rerun' || plan.statements.size > 0 || edited.has(path))
        plans.set(path, { ...plan, outline: next });
    }
    return plans;
  }

  async #runWave(plans: Plans): Promise<Changes> {
    if (plans.size === 0) return new Map();
    const before = [...plans.keys()].map((path) => [path, this.#modules.get(path) as Module] as const);
    // A module that awaits the app's end has not got as far as doing this itself.
    for (const [path, module] of before) registerComponents(path, module);
    await this.#run([...plans.keys()], plans, new Set());
    const changes = before.map(
      ([path, old]) => [path, changedExports(old, this.#modules.get(path) ?? old)] as const,
    );
    return new Map(changes.filter(([, names]) => names.length > 0));
  }

  /** Bundles take turns until they start to run, so that a module that two of them need runs once. */
  async #run(files: readonly string[], plans: Plans, inputs: Set<string>): Promise<Exports[]> {
    const earlier = this.#turn;
    let endTurn = (): void => {};
    this.#turn = new Promise((resolve) => {
      endTurn = resolve;
    });
    await earlier;
    const known = new Set(this.#modules.keys());
    try {
      if (plans.size === 0 && files.every((path) => known.has(path)))
        return files.map((path) => ({
          default: this.#modules.exportsOf(path),
          ...this.#modules.get(path)?.exports(),
        }));
      const bundle = await this.#compile(files, plans, inputs);
      this.#modules.onOpen = endTurn;
      return await bundle();
    } catch (error) {
      // One that threw, or never got to its end, must not pass for having run.
      for (const path of inputs) if (!known.has(path)) this.#modules.delete(path);
      throw error;
    } finally {
      endTurn();
    }
  }

  async #compile(files: readonly string[], plans: Plans, inputs: Set<string>): ReturnType<typeof compile> {
    const link = linkToRunning({
      running: (path) => {
        const module = plans.get(path)?.kind === 'rerun' ? undefined : this.#modules.get(path);
        return (
          module && { names: Object.keys(module.exports() ?? {}), isCommonJs: module.outline.isCommonJs }
        );
      },
      noteImport: (importer, specifier, path, kind) =>
        this.#edges.set(importer, (this.#edges.get(importer) ?? new Map()).set(specifier, { path, kind })),
    });
    const read = readSources(inputs, (path, source) => {
      const plan = plans.get(path);
      const outline = plan?.outline ?? outlineOf(path, source);
      this.#modules.compiled.set(path, { outline, isPatch: plan?.kind === 'patch' });
      return instrument(path, outline, plan?.kind === 'patch' ? plan.statements : undefined);
    });
    const prelude = `const $hot = globalThis[Symbol.for('${GRAPH.description}')];`;
    const bundle = compile(files, [link, leavePackagesOut, read], prelude);
    const error = await bundle.then(
      () => undefined,
      (thrown: unknown) => thrown,
    );
    for (const path of inputs) this.inputs.add(path);
    this.onCompile?.(error);
    return bundle;
  }
}
