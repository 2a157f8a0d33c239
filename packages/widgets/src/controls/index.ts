export type { Option } from '../state/options.ts';
export { Button, type ButtonProps } from './button.tsx';
export { Divider, type DividerProps } from './divider.tsx';
export { ProgressBar, type ProgressBarProps } from './progress-bar.tsx';
export { RadioGroup, type RadioGroupProps } from './radio-group.tsx';
export { Slider, type SliderProps } from './slider.tsx';
export { Spinner, type SpinnerProps } from './spinner.tsx';
export { Tabs, type TabsProps } from './tabs.tsx';
export { Checkbox, type CheckboxProps, Switch, type SwitchProps } from './toggle.tsx';
