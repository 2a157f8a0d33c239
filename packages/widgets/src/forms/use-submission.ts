/**
 * A form is quiet until it is first submitted. If that fails, each edit checks it again, so that a message goes
 * as soon as its cause does. A submission that succeeds makes it quiet once more.
 */
import { useFocusManager } from 'inkpaw';
import { useEffect, useRef, useState } from 'react';
import { useLatest } from '../state/use-latest.ts';
import type { FieldEntry } from './context.ts';
import { dialogOf } from './general-errors.tsx';
import { valueAt, withValueAt } from './paths.ts';
import type { Issue, StandardSchema } from './standard-schema.ts';
import { after, type Errors, isPromise, issuesOf, NO_ERRORS, placeIssues, validate } from './validation.ts';

interface Options {
  readonly values: object;
  readonly schema: StandardSchema<unknown, unknown> | undefined;
  readonly onSubmit: ((values: never) => unknown) | undefined;
  readonly fields: () => FieldEntry[];
}

interface Submission {
  readonly errors: Errors;
  readonly isSubmitting: boolean;
  /** Never changes. */
  readonly submit: () => void;
}

/** The form's values, with what the inputs show where that is their own. */
function collect(values: object, fields: readonly FieldEntry[]): object {
  return fields.reduce((all, { name, input }) => {
    const shown = input?.value ?? undefined;
    if (shown !== undefined) return shown === valueAt(all, name) ? all : withValueAt(all, name, shown);
    // Without the object that would hold its value, a schema would blame that object and not the field.
    const parent = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    const isOrphan = parent !== '' && valueAt(all, parent) === undefined;
    return isOrphan ? withValueAt(all, parent, /\.\d+$/.test(name) ? [] : {}) : all;
  }, values);
}

const isHidden = ({ element }: FieldEntry): boolean => !element?.getBoundingClientRect().height;

function errorsFor(issues: readonly Issue[], fields: readonly FieldEntry[]): Errors {
  const places = fields.map((field) => ({ name: field.name, isHidden: isHidden(field) }));
  const [dialog, ...others] = new Set(fields.map(({ element }) => dialogOf(element)));
  return { ...placeIssues(issues, places), dialog: others.length === 0 ? dialog : undefined };
}

function inReadingOrder(one: FieldEntry, other: FieldEntry): number {
  const [a, b] = [one.element?.getBoundingClientRect(), other.element?.getBoundingClientRect()];
  return a && b ? a.top - b.top || a.left - b.left : 0;
}

const haveSameEntries = (one: object, other: object): boolean =>
  Object.keys({ ...one, ...other }).every((key) => Object.is(Reflect.get(one, key), Reflect.get(other, key)));

/** Runs `work`, which may be slow or throw, and hands `finish` the issues that it found. Says whether it is slow. */
function attempt(
  work: () => readonly Issue[] | undefined | PromiseLike<readonly Issue[] | undefined>,
  finish: (issues: readonly Issue[] | undefined) => void,
): boolean {
  let outcome: ReturnType<typeof work>;
  try {
    outcome = work();
  } catch (thrown) {
    outcome = issuesOf(thrown);
  }
  after(isPromise(outcome) ? Promise.resolve(outcome).catch(issuesOf) : outcome, finish);
  return isPromise(outcome);
}

/** Checks and submits a form, and keeps its messages up to date. */
export function useSubmission(options: Options): Submission {
  const latest = useLatest({ ...options, focus: useFocusManager().focus });
  const [errors, setErrors] = useState(NO_ERRORS);
  const [isSubmitting, setIsSubmitting] = useState(false);
  /** What the last submission found, if it failed. */
  const [failure, setFailure] = useState<Errors>();
  const isLocked = useRef(false);
  /** The values of the newest check. A slower, older one finds others here, and is dropped. */
  const checked = useRef<{ readonly values: object }>({ values: options.values });

  const [actions] = useState(() => {
    const check = () => {
      const { values, schema, fields } = latest.current;
      const all = fields();
      return validate(
        collect(values, all),
        all.filter(({ input }) => !input?.isDisabled),
        schema,
      );
    };
    const show = (issues: readonly Issue[] | undefined): Errors => {
      const placed = issues ? errorsFor(issues, latest.current.fields()) : NO_ERRORS;
      setErrors(placed);
      return placed;
    };
    const finish = (issues: readonly Issue[] | undefined): void => {
      isLocked.current = false;
      setIsSubmitting(false);
      const placed = show(issues);
      setFailure(issues && placed);
    };
    return {
      recheck(): void {
        const mine = { values: latest.current.values };
        checked.current = mine;
        attempt(
          () => after(check(), ({ issues }) => issues),
          (issues) => mine === checked.current && show(issues),
        );
      },
      submit(): void {
        if (isLocked.current) return;
        isLocked.current = true;
        checked.current = { values: latest.current.values };
        const work = () =>
          after(check(), (result) => {
            if (result.issues) return result.issues;
            show(undefined);
            return after(latest.current.onSubmit?.(result.value as never), () => undefined);
          });
        if (attempt(work, finish)) setIsSubmitting(true);
      },
    };
  });

  // In an effect, since fields that were disabled while the form was busy can take the focus only now.
  useEffect(() => {
    const { fields, focus } = latest.current;
    const wrong = fields().filter(
      (field) => failure?.byField.has(field.name) && field.input?.isDisabled === false && !isHidden(field),
    );
    const first = wrong.sort(inReadingOrder)[0]?.input;
    if (first) focus(first.focusId);
  }, [failure, latest]);

  const { values } = options;
  useEffect(() => {
    if (failure && !isSubmitting && !haveSameEntries(values, checked.current.values)) actions.recheck();
  }, [actions, values, failure, isSubmitting]);

  return { errors, isSubmitting, submit: actions.submit };
}
