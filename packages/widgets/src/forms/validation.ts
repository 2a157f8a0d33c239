import type { DOMElement } from 'inkpaw';
import { valueAt } from './paths.ts';
import type { Issue, SchemaResult, StandardSchema } from './standard-schema.ts';

/** A message if the value is wrong, and otherwise nothing. */
export type Verdict = string | undefined | null | false;

/** What a field asks of its value. */
export interface FieldRules {
  readonly name: string;
  readonly required?: boolean;
  readonly validate?: (value: never, values: never) => Verdict | Promise<Verdict>;
}

/** The messages on show. */
export interface Errors {
  readonly byField: ReadonlyMap<string, string>;
  /** Those that belong to no field on screen. */
  readonly general: readonly string[];
  /** The dialog that holds all the fields, which would hide the form's foot. */
  readonly dialog?: DOMElement | undefined;
}

export const NO_ERRORS: Errors = { byField: /* @__PURE__ */ new Map(), general: [] };

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Like `await`, but with nothing to wait for it goes on at once, so that a quick form never looks busy. */
export function after<Value, Next>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => Next,
): Next | Promise<Awaited<Next>> {
  if (!isPromise(value)) return next(value);
  return Promise.resolve(value as PromiseLike<Value>).then(next) as Promise<Awaited<Next>>;
}

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return Array.isArray(value) ? value.length === 0 : value === undefined || value === null || value === false;
}

/** Runs the fields' own rules and the schema. A field's own message comes before the schema's. */
export function validate(
  values: object,
  fields: readonly FieldRules[],
  schema: StandardSchema<unknown, unknown> | undefined,
): SchemaResult<unknown> | Promise<SchemaResult<unknown>> {
  const verdicts = fields.map(({ name, required, validate: own }) => {
    const value = valueAt(values, name);
    return required && isEmpty(value) ? 'Required' : own?.(value as never, values as never);
  });
  return after(verdicts.some(isPromise) ? Promise.all(verdicts) : (verdicts as Verdict[]), (messages) => {
    const issues = fields.flatMap(({ name }, index) => {
      const message = messages[index];
      return typeof message === 'string' && message ? [{ message, path: [name] }] : [];
    });
    return after(
      schema ? schema['~standard'].validate(values) : { value: values },
      (result: SchemaResult<unknown>) =>
        issues.length === 0 ? result : { issues: [...issues, ...(result.issues ?? [])] },
    );
  });
}

/**
 * Gives each issue to the innermost field whose value holds it. A field shows only its first. Those of a
 * hidden field are general too, or the form would refuse without a word.
 */
export function placeIssues(
  issues: readonly Issue[],
  fields: readonly { readonly name: string; readonly isHidden: boolean }[],
): Errors {
  const innermostFirst = fields.toSorted((one, other) => other.name.length - one.name.length);
  const byField = new Map<string, string>();
  const general = new Set<string>();
  for (const { message, path } of issues) {
    const where = Array.from(path ?? [], (step) => String(typeof step === 'object' ? step.key : step)).join(
      '.',
    );
    const field = innermostFirst.find(({ name }) => `${where}.`.startsWith(`${name}.`));
    if (!field || field.isHidden) general.add(where ? `${where}: ${message}` : message);
    if (field && !byField.has(field.name)) byField.set(field.name, message);
  }
  return { byField, general: [...general] };
}

/** What was thrown, as issues. An error that lists its own, as a schema's does, keeps their places. */
export function issuesOf(thrown: unknown): readonly Issue[] {
  const { issues, message } = Object(thrown) as { issues?: unknown; message?: unknown };
  const isList =
    Array.isArray(issues) && issues.length > 0 && issues.every((issue) => typeof issue?.message === 'string');
  return isList ? issues : [{ message: typeof message === 'string' && message ? message : String(thrown) }];
}
