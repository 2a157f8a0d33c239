import { render, Text } from 'inkpaw';

// Some apps force this on a redirected stdout, to get colours.
Object.assign(process.stdout, { isTTY: true, columns: 40, rows: 10, bytesWritten: 0 });
const app = render(<Text>first</Text>, { interactive: true });
await app.waitUntilRenderFlush();
process.kill(process.pid, 'SIGKILL');
