import { type ReactNode, useEffect, useState } from 'react';

const [name = '', scenario] = process.argv.slice(2);
const { render, Text, useApp, useInput }: typeof import('ink') = await import(name);

function App(): ReactNode {
  const { exit } = useApp();
  const [step, setStep] = useState('first');
  useInput((input) => exit(input), { isActive: scenario === 'input' });
  useEffect(() => {
    // A key that came before raw mode would be echoed.
    if (scenario === 'input') process.stdout.write('\x1b]2;reading\x07');
    if (scenario === 'timer') setTimeout(() => setStep('last'), 1);
    if (scenario === 'exit') setImmediate(() => process.exit(3));
  }, []);
  if (scenario?.startsWith('throw')) throw Object.assign(new Error('Broken'), { stack: undefined });
  return <Text>{step}</Text>;
}

const app = render(<App />);
if (scenario === 'input' || scenario?.endsWith('awaited')) {
  const result = await app.waitUntilExit();
  console.log(`ended: ${result}`);
}
