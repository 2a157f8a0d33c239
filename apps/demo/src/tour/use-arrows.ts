import { useKey } from 'inkpaw';

const ARROWS = ['left', 'right', 'up', 'down'];

/** Calls `onStep` with the direction of each arrow key. `modifier` is a prefix such as `'shift+'`. */
export function useArrows(onStep: (dx: number, dy: number) => void, modifier = ''): void {
  useKey(
    ARROWS.map((arrow) => modifier + arrow),
    ({ key }) =>
      onStep(Number(key === 'right') - Number(key === 'left'), Number(key === 'down') - Number(key === 'up')),
  );
}
