import { Box, render, Text, useInput } from 'inkpaw';
import { SCRIPT_SAMPLES } from '../support/script-samples.ts';

// A row of each script, then all of them as a paragraph. SIGUSR2 goes on to the next step.
const samples = Object.values(SCRIPT_SAMPLES);
const steps = [
  samples.map((sample) => `${sample} 1`),
  samples.map((sample) => `${sample} 2`),
  samples.map((sample) => `> ${sample}`).reverse(),
  [[...samples, ...samples].join(' ')],
];

function Reader(): null {
  useInput(() => {});
  return null;
}

let step = 0;
const view = () => (
  <>
    {process.argv.includes('--reads') && <Reader />}
    <Box borderStyle="single" flexDirection="column">
      {steps[step]?.map((line, index) => (
        <Text key={index}>{line}</Text>
      ))}
    </Box>
    <Text>{`step ${step} of pid ${process.pid}.`}</Text>
  </>
);
const app = render(view());
setInterval(() => {}, 60_000);
process.on('SIGUSR2', () => {
  step += 1;
  app.rerender(view());
});
