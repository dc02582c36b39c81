// The other end of `inFreshProcess`.
const [moduleUrl, name, args]: [string, string, unknown[]] = JSON.parse(process.argv[2]);
const exports: Record<string, (...args: unknown[]) => unknown> = await import(moduleUrl);
console.log(JSON.stringify(await exports[name](...args)));
