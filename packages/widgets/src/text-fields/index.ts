export type { PromptTrigger, Suggestion } from './model/triggers.ts';
export { Prompt, type PromptProps } from './prompt.tsx';
export { TextArea, type TextAreaProps } from './text-area.tsx';
export { TextInput, type TextInputProps } from './text-input.tsx';
export type { TextFieldHandle } from './use-field-handle.ts';
