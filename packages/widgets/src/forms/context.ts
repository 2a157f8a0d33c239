import type { DOMElement } from 'inkpaw';
import { createContext } from 'react';
import type { InputState } from '../state/use-form-field.ts';
import type { Errors, FieldRules } from './validation.ts';

/** A mounted `Field`, as its form sees it. */
export interface FieldEntry extends FieldRules {
  readonly element: DOMElement | null;
  readonly input: InputState | undefined;
}

/** What a `Form` gives its fields. */
export interface FormBinding {
  readonly values: object;
  readonly errors: Errors;
  setValue(name: string, value: unknown): void;
  /** Returns a function that removes the field again. */
  register(read: () => FieldEntry): () => void;
}

/** What a `Form` gives whatever submits it. Apart from the values, so that typing renders no button. */
export interface Submitter {
  readonly isDisabled: boolean;
  readonly isSubmitting: boolean;
  submit(): void;
}

export const FormContext = /* @__PURE__ */ createContext<FormBinding | undefined>(undefined);
export const SubmitContext = /* @__PURE__ */ createContext<Submitter | undefined>(undefined);
