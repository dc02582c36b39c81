import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** V8 compiles a function when it is first called, so the usual paths are run once before their bytecode is saved. */
export async function writeBytecode(launcher) {
  const { BYTECODE_FILE, loadCommand } = createRequire(import.meta.url)(launcher);
  const { main, script } = loadCommand();
  const folder = mkdtempSync(join(tmpdir(), "ptdfa-"));
  try {
    const file = join(folder, "automaton");
    writeFileSync(file, "0 1 a\n0 2 b\n1 1 a\n2 1 a\n1\n2\n");
    const jobs = [
      ["minimize", file, "--to", "dot"],
      ["minimize", file, "--to", "json"],
      ["minimize", file, "--to", "att"],
      ["minimize", "-e", "[a-z]+(\\.\\d|_)*", "--to", "json"],
    ];
    for (const job of jobs) await main([...job, "--quiet", "-o", file]);
  } finally {
    rmSync(folder, { recursive: true });
  }
  writeFileSync(BYTECODE_FILE, script.createCachedData());
}
