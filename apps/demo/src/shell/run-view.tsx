import { Box, Text, useAnimation, useWindowSize } from 'inkpaw';
import { Button, Spinner, useTheme } from 'inkpaw/widgets';
import type { ReactNode } from 'react';
import { formatDuration } from './duration.ts';
import type { Excerpt } from './output.ts';
import type { FinishedRun, Run } from './session.ts';

/** The rows of the live region that are not output. */
const ROWS_AROUND_OUTPUT = 12;

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

interface TranscriptProps {
  readonly command: string;
  readonly output: Excerpt;
  readonly wrap: 'wrap' | 'truncate';
  readonly children: ReactNode;
}

/** A command, its output, and a last row that says how it is going. */
function Transcript({ command, output: { lines, skipped, binaryBytes }, wrap, children }: TranscriptProps) {
  const { accent, muted } = useTheme();
  return (
    <Box flexDirection="column" marginBottom={1}>
      <Text bold wrap={wrap}>
        <Text color={accent}>$</Text> {command}
      </Text>
      <Box flexDirection="column" paddingLeft={2}>
        {skipped > 0 && <Text color={muted}>… {count(skipped, 'earlier line')}</Text>}
        {lines.length > 0 && <Text wrap={wrap}>{lines.join('\n')}</Text>}
        {binaryBytes > 0 && <Text color={muted}>… {count(binaryBytes, 'byte')} of binary output</Text>}
      </Box>
      {children}
    </Box>
  );
}

/** The running command: its newest lines, a spinner, the time so far, and Stop. */
export function RunningView({ run, onStop }: { readonly run: Run; readonly onStop: () => void }) {
  const { muted } = useTheme();
  const { time } = useAnimation({ interval: 100 });
  const lines = run.output.lines.slice(-Math.max(1, useWindowSize().rows - ROWS_AROUND_OUTPUT));
  const skipped = run.output.skipped + run.output.lines.length - lines.length;
  return (
    <Transcript command={run.command} output={{ ...run.output, lines, skipped }} wrap="truncate">
      <Box gap={1}>
        <Spinner label={run.wasStopped ? 'Stopping' : 'Running '} />
        {/* A fixed width keeps the button still under the pointer. */}
        <Text color={muted}>{formatDuration(time).padEnd(7)}</Text>
        <Button label="Stop" variant="danger" onPress={onStop} />
      </Box>
    </Transcript>
  );
}

/** A command as it stays in the terminal's history. */
export function FinishedView({ run }: { readonly run: FinishedRun }) {
  const theme = useTheme();
  const color = run.wasStopped ? theme.warning : run.code === 0 ? theme.success : theme.danger;
  return (
    <Transcript command={run.command} output={run.output} wrap="wrap">
      <Text>
        <Text color={color}>{verdict(run)}</Text>{' '}
        <Text color={theme.muted}>· {formatDuration(run.milliseconds)}</Text>
      </Text>
    </Transcript>
  );
}

function verdict({ wasStopped, error, signal, code }: FinishedRun): string {
  if (error) return `✗ could not start: ${error}`;
  if (wasStopped) return '■ stopped';
  if (signal) return `✗ ended by ${signal}`;
  return `${code === 0 ? '✓' : '✗'} exit ${code}`;
}
