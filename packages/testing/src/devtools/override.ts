/** An object that does all that `base` does, but for the members in `changes`. */
export function override<Base extends object>(base: Base, changes: Partial<Base>): Base {
  return new Proxy(base, {
    get(_, name) {
      if (name in changes) return Reflect.get(changes, name);
      const member = Reflect.get(base, name);
      return typeof member === 'function' ? member.bind(base) : member;
    },
  });
}
