import type { ReactElement, ReactNode } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useFormField } from '../state/use-form-field.ts';
import { useValue, type ValueProps } from '../state/use-value.ts';
import { MarkedLabel } from './marked-label.tsx';
import { Pressable } from './pressable.tsx';

/** The props of `Switch`. */
export interface SwitchProps extends ControlProps, LayoutProps, ValueProps<boolean> {
  readonly label?: string;
  /** The same as `label`: strings and `Text`. */
  readonly children?: ReactNode;
}

/** The props of `Checkbox`. */
export interface CheckboxProps extends SwitchProps {
  /** Shows a dash whatever the value, for a group that is partly checked. */
  readonly indeterminate?: boolean;
}

const MARKS = {
  checkbox: { on: '[✓]', off: '[ ]' },
  switch: { on: '━━●', off: '○──' },
};

function Toggle(given: CheckboxProps & { readonly kind: keyof typeof MARKS }): ReactElement {
  const text = given.label ?? (typeof given.children === 'string' ? given.children : undefined);
  const props = useFormField({ ...given, label: text }, false);
  const { kind, indeterminate = false, label, children, value, defaultValue, onChange, ...rest } = props;
  const control = useControl(rest);
  const [isOn, setIsOn] = useValue({ value, defaultValue, onChange }, false);
  return (
    <Pressable
      {...rest}
      control={control}
      aria-role={kind}
      aria-state={{ checked: isOn && !indeterminate }}
      keys={['space', 'enter']}
      onPress={() => setIsOn(!isOn)}
    >
      <MarkedLabel
        mark={indeterminate ? '[-]' : MARKS[kind][isOn ? 'on' : 'off']}
        isOn={isOn || indeterminate}
        state={control}
      >
        {label ?? children}
      </MarkedLabel>
    </Pressable>
  );
}

/** A box that a click, Space or Enter checks and clears. */
export function Checkbox(props: CheckboxProps): ReactElement {
  return <Toggle {...props} kind="checkbox" />;
}

/** A setting that a click, Space or Enter turns on and off. */
export function Switch(props: SwitchProps): ReactElement {
  return <Toggle {...props} kind="switch" />;
}
