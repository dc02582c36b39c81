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
    writeFileSync(
      file,
      "digraph { start -> p; p -> q [label=a]; p -> r [label=b]; q -> r -> q [label=a]; q, r [shape=doublecircle] }",
    );
    const jobs = [
      ...["att", "json", "dot"].map((format) => ["minimize", file, "--to", format]),
      ["minimize", "-e", "[a-z]+(\\.\\d|_)*", "--to", "json"],
    ];
    for (const job of jobs) await main([...job, "--quiet", "-o", file]);
  } finally {
    rmSync(folder, { recursive: true });
  }
  writeFileSync(BYTECODE_FILE, script.createCachedData());
}
