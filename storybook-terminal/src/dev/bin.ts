#!/usr/bin/env node
import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { isForUser, UsageError } from '../cli/usage-error.ts';
import { findHost } from '../host/host.ts';
import { Supervisor } from './supervisor.ts';

const HELP = `Run an inkpaw or Ink app, and apply each saved change while it runs.

Usage
  inkpaw-dev <file> [arguments]   Everything after the file goes to the app

Keys
  F12   Open or close the inspector
  F8    In the inspector: go to the next tab, of Elements, Console and Frames
  F7    In the inspector: flash the rows that are repainted, or stop
  F9    Start or stop recording a test

  -h, --help      Show this text
  -v, --version   Show the version
`;

function readEntry(file: string | undefined): string {
  const example = 'Give the file that calls render, such as "inkpaw-dev src/cli.tsx".';
  if (file === undefined) throw new UsageError(example);
  if (file.startsWith('-'))
    throw new UsageError(`Unknown option '${file}'. The app’s arguments go after its file.`);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isFile()) return realpathSync(file);
  throw new UsageError(`${stats ? `"${file}" is a folder` : `There is no file "${file}"`}. ${example}`);
}

const [file, ...args] = process.argv.slice(2);
try {
  if (file === '-h' || file === '--help') process.stdout.write(HELP);
  else if (file === '-v' || file === '--version')
    console.log(createRequire(import.meta.url)('../package.json').version);
  else {
    const entry = readEntry(file);
    findHost(dirname(entry));
    new Supervisor(entry, args).start();
  }
} catch (error) {
  console.error(isForUser(error) ? `inkpaw-dev: ${error.message}` : error);
  process.exitCode = 2;
}
