/** The numbers that a slider can take. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export function checkRange({ min, max, step }: Range): void {
  if (!(Number.isFinite(min) && Number.isFinite(max) && min <= max)) {
    throw new RangeError(`Slider's min and max must be finite and in order, not ${min} and ${max}.`);
  }
  if (!(Number.isFinite(step) && step > 0))
    throw new RangeError(`Slider's step must be above 0, not ${step}.`);
}

/** `value` kept within the range. NaN becomes `min`. */
export const clamp = (value: number, min: number, max: number): number =>
  value > min ? Math.min(value, max) : min;

function decimalsOf(value: number): number {
  const [digits = '', exponent] = value.toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100);
}

/** The digits after the point that the range's values need. */
export const precisionOf = ({ min, max, step }: Range): number =>
  Math.max(...[min, max, step].map(decimalsOf));

/** The value `steps` whole steps above `min`, without the dust that 0.1 + 0.2 leaves. */
function valueAt(steps: number, range: Range): number {
  const value = Number((range.min + steps * range.step).toFixed(precisionOf(range)));
  return clamp(value, range.min, range.max);
}

/** The nearest value that the range allows. `max` is one, even where no step lands on it. */
export function snap(value: number, range: Range): number {
  const stepped = valueAt(Math.round((value - range.min) / range.step), range);
  return range.max - value < Math.abs(value - stepped) ? range.max : stepped;
}

/** The value some steps away. From between two steps, the first step is to one of them. */
export function stepFrom(value: number, steps: number, range: Range): number {
  const position = Number(((value - range.min) / range.step).toFixed(6));
  return valueAt((steps > 0 ? Math.floor(position) : Math.ceil(position)) + steps, range);
}
