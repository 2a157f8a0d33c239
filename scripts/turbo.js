// Runs turbo with its telemetry off, on any shell. Only a variable can turn it off for a repository.
import { createRequire } from 'node:module';

process.env.TURBO_TELEMETRY_DISABLED = '1';
process.env.TURBO_TELEMETRY_MESSAGE_DISABLED = '1';
createRequire(import.meta.url)('turbo/bin/turbo');
