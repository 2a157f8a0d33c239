export { Field, type FieldProps } from './field.tsx';
export { Form, type FormProps } from './form.tsx';
