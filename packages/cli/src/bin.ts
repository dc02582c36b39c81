#!/usr/bin/env node
/** Starts the bundled command, from the bytecode that the build saved if this is the Node that built it. */
import type { Script } from "node:vm";
import type * as Command from "./main.js";
import { fs, path } from "./system/builtins.js";

const BUNDLE_FILE = path.join(__dirname, "main.js");
export const BYTECODE_FILE = path.join(__dirname, `main.${process.version}-${process.platform}-${process.arch}.cache`);

export function loadCommand(): typeof Command & { script: Script } {
  const source = `(function (exports, require, __dirname) {${fs.readFileSync(BUNDLE_FILE, "utf8")}\n})`;
  const cachedData = fs.existsSync(BYTECODE_FILE) ? fs.readFileSync(BYTECODE_FILE) : undefined;
  const vm = process.getBuiltinModule("node:vm");
  const script = new vm.Script(source, { filename: BUNDLE_FILE, cachedData });
  const command = {} as typeof Command;
  script.runInThisContext()(command, require, __dirname);
  return { ...command, script };
}

if (require.main === module) void loadCommand().main(process.argv.slice(2));
