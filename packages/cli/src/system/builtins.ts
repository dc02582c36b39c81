/**
 * Node's own modules, fetched without `import`. An import reads every export of the module, which makes
 * Node load its streams and promises too, and that is a large part of the time that a small job takes.
 */
export const fs = process.getBuiltinModule("node:fs");
export const path = process.getBuiltinModule("node:path");
export const util = process.getBuiltinModule("node:util");
