// The other end of `inFreshProcess`.
const [moduleUrl, name, args]: [string, string, unknown[]] = JSON.parse(process.argv[2]);
const exports: Record<string, (...args: unknown[]) => unknown> = await import(moduleUrl);
try {
  console.log(JSON.stringify(await exports[name](...args)));
} catch (error) {
  // Left to itself, Node prints the line of source that threw, which in a minified library is all of it.
  console.error((error as Error).stack);
  process.exitCode = 1;
}
