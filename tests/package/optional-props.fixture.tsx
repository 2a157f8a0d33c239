import * as core from 'inkpaw';
import type * as image from 'inkpaw/image';
import type * as widgets from 'inkpaw/widgets';
import type { ReactNode } from 'react';

type Exports = typeof core & typeof widgets & typeof image;

/** The keys that may be left out, but may not be `undefined`. */
type Refusing<Props> = {
  [Key in keyof Props]-?: object extends Pick<Props, Key>
    ? Record<Key, undefined> extends Pick<Props, Key>
      ? never
      : Key
    : never;
}[keyof Props];

/** Every such key, of a component's props or a hook's options, as `Name.key`. */
type Offenders = {
  [Name in keyof Exports]: Exports[Name] extends (...args: infer Args) => unknown
    ? `${Name}.${Extract<RefusingIn<Args[number]>, string>}`
    : never;
}[keyof Exports];

type RefusingIn<Argument> = Argument extends NodeJS.WritableStream | ReactNode ? never : Refusing<Argument>;

export const none = (offender: Offenders): never => offender;

export const Light = ({ isOn }: { isOn: boolean }): ReactNode => (
  <core.Text color={isOn ? 'red' : undefined}>light</core.Text>
);
