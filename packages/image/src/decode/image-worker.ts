// The entry point of the thread that decodes one large picture. See background.ts.
import { parentPort, workerData } from 'node:worker_threads';
import { asBuffer } from '../source.ts';
import { tryDecoding } from './decode.ts';

parentPort?.postMessage(tryDecoding(asBuffer(workerData)));
