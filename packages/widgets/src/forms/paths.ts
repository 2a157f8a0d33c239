/** A field's name is a path into the form's values, such as `address.city` or `hosts.0`. */

/** Writes `hosts[0].name` as `hosts.0.name`. */
export const dotted = (name: string): string => name.replace(/\[(\d+)]/g, '.$1');

const childOf = (parent: unknown, key: string): unknown =>
  typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
    ? Reflect.get(parent, key)
    : undefined;

export const valueAt = (values: object, name: string): unknown =>
  name.split('.').reduce<unknown>(childOf, values);

function replace(parent: unknown, [key, ...deeper]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const child = { [key]: replace(childOf(parent, key), deeper, value) };
  const isList = /^\d+$/.test(key) && (parent === undefined || Array.isArray(parent));
  return isList
    ? Object.assign([...(parent ?? [])], child)
    : { ...(typeof parent === 'object' && parent), ...child };
}

/** A copy of `values` with one changed. */
export const withValueAt = <Values extends object>(values: Values, name: string, value: unknown): Values =>
  replace(values, name.split('.'), value) as Values;
