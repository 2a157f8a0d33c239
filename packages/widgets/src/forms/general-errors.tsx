import type { DOMElement } from 'inkpaw';
import { type ReactElement, type RefObject, useContext } from 'react';
import { FormContext } from './context.ts';
import { ErrorMessage } from './error-message.tsx';

/** The dialog that lies between a field and its form, if any. */
export function dialogOf(element: DOMElement | null | undefined): DOMElement | undefined {
  const role = element?.attributes['aria-role'];
  if (!element || role === 'form') return undefined;
  return role === 'dialog' ? element : dialogOf(element.parentNode);
}

/** A form's errors that are no field's. They show at its foot, or in the `dialog` that holds its fields. */
export function GeneralErrors({
  dialog,
}: {
  readonly dialog?: RefObject<DOMElement | null>;
}): ReactElement | null {
  const errors = useContext(FormContext)?.errors;
  if (!errors?.general.length || errors.dialog !== dialog?.current) return null;
  return <ErrorMessage>{errors.general.join('\n')}</ErrorMessage>;
}
