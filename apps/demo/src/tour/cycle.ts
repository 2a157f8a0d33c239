/** The item that is `step` places after `current`, going round at the ends. */
export function cycle<Item>(items: readonly Item[], current: Item, step = 1): Item {
  return items.at((items.indexOf(current) + step) % items.length) ?? current;
}
