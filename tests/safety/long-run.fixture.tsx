import { PassThrough, Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReactElement } from 'react';

/** Bytes in use, and the number of frames drawn so far. */
export interface Usage {
  heap: number;
  buffers: number;
  webAssembly: number;
  frames: number;
}

interface Memory {
  buffer: ArrayBuffer;
}

// Node's types leave WebAssembly to the DOM's.
declare const WebAssembly: { Instance: new () => { exports: object }; Memory: new () => Memory };

// Yoga keeps its memory to itself, so it is caught as the package loads.
let memory: Memory | undefined;
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, parameters) {
    const instance: { exports: object } = Reflect.construct(target, parameters);
    memory ??= Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
    return instance;
  },
});
const { Box, Layer, render, ScrollView, Text, useInput } = await import('inkpaw');

let frames = 0;

function openOptions(): Parameters<typeof render>[1] {
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => {} });
  const stdout = new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done) {
      if (text.includes('\x1b[6n')) queueMicrotask(() => stdin.write('\x1b[9;1R'));
      if (text.includes('\x1b[c')) queueMicrotask(() => stdin.write('\x1b[?62c'));
      done();
    },
  });
  Object.assign(stdout, { isTTY: true, columns: 60, rows: 20 });
  return { stdin, stdout, colorLevel: 3, maxFps: Infinity, onRender: () => frames++ };
}

/** No two have the same text, colour, link or grapheme cluster. */
function Novelty({ step }: { step: number }): ReactElement {
  const cluster = String.fromCodePoint(0x4e00 + (step % 20_000), 0x300 + Math.floor(step / 20_000));
  return (
    <Text color={`#${step.toString(16).padStart(6, '0')}`} href={`https://example.com/${step}`}>
      {`step ${step} ${cluster} \x1b[48;2;${step >> 16};${(step >> 8) & 255};${step & 255}mend`}
    </Text>
  );
}

function Page({ step }: { step: number }): ReactElement {
  useInput(() => {});
  return (
    <Box borderStyle="round" onClick={() => {}}>
      <ScrollView height={2}>
        <Novelty step={step} />
      </ScrollView>
      <Layer>
        <Text>above</Text>
      </Layer>
    </Box>
  );
}

async function measure(): Promise<Usage> {
  await nextTurn();
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { heap: heapUsed, buffers: arrayBuffers, webAssembly: memory?.buffer.byteLength ?? 0, frames };
}

const [kind, count] = [process.argv[2], Number(process.argv[3])];
const lasting = kind === 'frames' ? render(null, openOptions()) : undefined;
const usages: Usage[] = [];
for (let step = 1; step <= count; step++) {
  if (lasting) lasting.rerender(<Novelty step={step} />);
  else {
    const app = render(<Page step={step} />, openOptions());
    app.unmount();
    await app.waitUntilExit();
  }
  if (step % 100 === 0) await nextTurn();
  if (step % (count / 20) === 0) usages.push(await measure());
}
lasting?.unmount();
process.stdout.write(JSON.stringify(usages));
