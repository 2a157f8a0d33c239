import { inspect, isDeepStrictEqual } from 'node:util';
import { Box, type KeyboardEvent, Text } from 'inkpaw';
import { RadioGroup, Select, Slider, Switch, TextArea, TextInput, useTheme } from 'inkpaw/widgets';
import { type ReactElement, useState } from 'react';
import { COLOR_NAMES, type ControlSpec } from './infer-controls.ts';

interface FieldProps {
  readonly spec: ControlSpec;
  readonly value: unknown;
  onChange(value: unknown): void;
}

interface ParsedFieldProps extends FieldProps {
  format(value: unknown): string;
  /** Throws, with what is expected, if the text is not a value yet. */
  parse(text: string): unknown;
  onKeyDown?(event: KeyboardEvent): void;
}

const common = ({ name }: ControlSpec) => ({ 'aria-label': name, testID: `control-${name}` });
const toText = (value: unknown): string => String(value ?? '');

/** A text field for a value that is not text. The story keeps the last value that made sense. */
function ParsedField({ spec, value, onChange, format, parse, onKeyDown }: ParsedFieldProps): ReactElement {
  const theme = useTheme();
  const [draft, setDraft] = useState<{ text: string; value: unknown; problem?: string }>();
  const current =
    draft && Object.is(draft.value, value) ? draft : { text: format(value), problem: undefined };
  const edit = (text: string): void => {
    try {
      const parsed = text.trim() === '' ? undefined : parse(text);
      setDraft({ text, value: parsed });
      onChange(parsed);
    } catch (error) {
      setDraft({ text, value, problem: (error as Error).message });
    }
  };
  return (
    <Box flexGrow={1} flexBasis={0} columnGap={1}>
      <TextInput
        {...common(spec)}
        flexGrow={1}
        flexBasis={0}
        placeholder="unset"
        value={current.text}
        onChange={edit}
        onKeyDown={onKeyDown}
      />
      {current.problem && <Text color={theme.danger}>{current.problem}</Text>}
    </Box>
  );
}

function NumberField(props: FieldProps): ReactElement {
  const { min = -Infinity, max = Infinity, step = 1 } = props.spec;
  const parse = (text: string): number => {
    const number = Number(text);
    if (!Number.isFinite(number)) throw new Error('not a number');
    if (number < min || number > max) throw new Error(number < min ? `at least ${min}` : `at most ${max}`);
    return number;
  };
  const nudge = (event: KeyboardEvent): void => {
    if (!event.matches('up', 'down')) return;
    event.preventDefault();
    const next = (Number(props.value) || 0) + (event.key === 'up' ? step : -step);
    props.onChange(Math.max(min, Math.min(max, Number(next.toPrecision(12)))));
  };
  return <ParsedField {...props} format={toText} parse={parse} onKeyDown={nudge} />;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error('not JSON');
  }
}

function parseColor(text: string): string {
  const isNamed = [...COLOR_NAMES, 'grey'].includes(text.replace(/Bright$/, ''));
  if (isNamed || /^(#([\da-f]{3}){1,2}|rgb\(\d+(, ?\d+){2}\)|ansi256\(\d+\))$/i.test(text)) return text;
  throw new Error('not a colour');
}

function ColorField(props: FieldProps): ReactElement {
  return (
    <Box flexGrow={1} columnGap={1}>
      <Box flexShrink={0}>
        {COLOR_NAMES.map((name) => (
          <Text
            key={name}
            testID={`swatch-${name}`}
            color={name}
            cursor="pointer"
            onClick={() => props.onChange(name)}
          >
            {name === props.value ? '◆' : '■'}
          </Text>
        ))}
      </Box>
      <ParsedField {...props} format={toText} parse={parseColor} />
    </Box>
  );
}

/** Options may be any values, so the widgets choose among their positions. */
function ChoiceField({ spec, value, onChange }: FieldProps): ReactElement {
  const label = (option: unknown): string =>
    typeof option === 'string' ? option : inspect(option, { breakLength: Infinity });
  const props = {
    ...common(spec),
    options: spec.options.map((option, index) => ({ value: index, label: label(option) })),
    value: spec.options.findIndex((option) => isDeepStrictEqual(option, value)),
    onChange: (index: number) => onChange(spec.options[index]),
  };
  return spec.type === 'radio' ? (
    <RadioGroup {...props} orientation="horizontal" />
  ) : (
    <Select {...props} placeholder="unset" />
  );
}

/** The widget that edits one arg. */
export function ControlField(props: FieldProps): ReactElement {
  const { spec, value, onChange } = props;
  const { type, min = 0, max = 100, step } = spec;
  const [isMultiline] = useState(toText(type === 'text' && value).includes('\n'));
  if (type === 'boolean') return <Switch {...common(spec)} value={Boolean(value)} onChange={onChange} />;
  if (type === 'range' && min < max && !(step !== undefined && step <= 0)) {
    return (
      <Slider
        {...common(spec)}
        {...{ min, max, step, onChange }}
        flexGrow={1}
        maxWidth={40}
        showValue
        value={Number(value) || 0}
      />
    );
  }
  if (type === 'number' || type === 'range') return <NumberField {...props} />;
  if (type === 'select' || type === 'radio') return <ChoiceField {...props} />;
  if (type === 'color') return <ColorField {...props} />;
  if (type === 'object')
    return <ParsedField {...props} format={(json) => JSON.stringify(json) ?? ''} parse={parseJson} />;
  const text = {
    ...common(spec),
    flexGrow: 1,
    flexBasis: 0,
    placeholder: 'empty',
    value: toText(value),
    onChange,
  };
  return isMultiline ? <TextArea {...text} maxRows={4} /> : <TextInput {...text} />;
}
