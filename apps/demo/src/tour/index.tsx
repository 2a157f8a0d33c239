import { render } from 'inkpaw';
import { rejectUnknown } from '../usage.ts';
import { Tour } from './tour.tsx';

/** Runs the tour until it is quit. Without a terminal, it prints the first screen. */
export async function runTour(args: readonly string[]): Promise<void> {
  rejectUnknown(args, ['--inline']);
  const interactive = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const inline = args.includes('--inline') || !interactive;
  const app = render(<Tour inline={inline} />, {
    interactive,
    alternateScreen: !inline,
    suspendOnCtrlZ: true,
    maxFps: 60,
  });
  if (interactive) await app.waitUntilExit();
  else app.unmount();
}
