import { USAGE, UsageError } from './usage.ts';

/** Each app is loaded only when it is asked for. */
async function main(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  const [name, ...rest] = args;
  if (name === 'chat') return (await import('./chat/index.tsx')).runChat(rest);
  if (name === 'files') return (await import('./files/index.tsx')).runFiles(rest);
  if (name === 'shell') return (await import('./shell/index.tsx')).runShell(rest);
  return (await import('./tour/index.tsx')).runTour(args);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
