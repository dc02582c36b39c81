import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { run } from "../harness/processes.js";

export type Native = "paper" | "openfst";

const pathOf = (relative: string): string => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

/** The program built from native/NAME.cc. It is cached by source and processor, since OpenFst is slow to compile. */
export function compiled(name: Native | "signatures" | "questions"): string {
  const source = pathOf(`native/${name}.cc`);
  const inputs = [readFileSync(source), readFileSync(pathOf("native/input.h")), cpus()[0]?.model].join();
  const binary = pathOf(
    `node_modules/.cache/${name}-${createHash("sha256").update(inputs).digest("hex").slice(0, 12)}`,
  );
  if (!existsSync(binary)) {
    mkdirSync(pathOf("node_modules/.cache"), { recursive: true });
    const libraries = name === "openfst" ? ["-lfst", "-ldl"] : [];
    run("g++", ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", source, "-o", binary, ...libraries]);
  }
  return binary;
}
