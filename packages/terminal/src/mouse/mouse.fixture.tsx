import { Mouse } from './index.ts';

const mouse = new Mouse();
mouse.on('click', ({ button, x, y }) => console.log(`${button} click at ${x},${y}`));
mouse.enable();

process.stdin.on('data', (data: string) => {
  if (data.includes('q')) mouse.destroy();
  if (data.includes('x')) process.exit(3);
  if (data.includes('t')) throw new Error('Thrown on purpose');
});
console.log(`pid ${process.pid}.`);
