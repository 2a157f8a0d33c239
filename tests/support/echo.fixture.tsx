// Turns click tracking on, prints what it receives, and exits with status 3 on `q`.
process.stdin.setRawMode(true);
process.stdout.write(`\x1b[?1000;1006hCI=${process.env.CI} ready\n`);
process.stdout.on('resize', () => console.log(`${process.stdout.columns} columns`));
process.stdin.on('data', (data) => {
  if (data.includes('q')) process.exit(3);
  console.log(JSON.stringify(data.toString()));
});
