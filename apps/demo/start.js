// npm runs scripts from the root of the checkout, but paths in arguments are relative to the user's folder.
process.chdir(process.env.INIT_CWD ?? '.');
await import('./dist/main.js');
