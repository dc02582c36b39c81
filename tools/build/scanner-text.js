// Makes the text that `toModule` puts into a lexer's module, from the scanner that @ptdfa/regex runs. io imports no
// regex, and its tests run with no build, so the text is committed. A test fails if it is stale.
// The source files are joined into one scope, so their top-level names must differ. They must be ASCII and ES2020.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "rolldown/utils";

const SOURCES = new URL("../../packages/regex/src/lexer/scanner/", import.meta.url);
const TARGET = new URL("../../packages/io/src/module/scanner.generated.json", import.meta.url);
const CODE_FILES = ["scanner-tables", "standalone-errors", "../../syntax/excerpt", "failures", "scanner", "tokenizer"];

const read = (name) => readFileSync(new URL(`${name}.ts`, SOURCES), "utf8").replaceAll("\r\n", "\n");

/** A file's code, with no imports, exports or notes to the linter. */
function privateCode(name) {
  return read(name)
    .replace(/^(import [^;]*;|\/\/ biome-ignore.*)\n/gm, "")
    .replace(/^export /gm, "")
    .trim();
}

/** The types that a module exports. It declares `TokenType` and `ModeName`, as unions of its own names. */
function publicTypes() {
  return read("token")
    .replaceAll("Type extends string = string", "Type extends string = TokenType")
    .replace(/(readonly mode\??): string/g, "$1: ModeName");
}

function withoutTypes(typescript) {
  const { code, errors } = transformSync("scanner.ts", typescript, {
    target: "es2020",
    tsconfig: { compilerOptions: { useDefineForClassFields: false } },
  });
  if (errors.length > 0) throw new AggregateError(errors, "the scanner's source cannot be compiled");
  return code.replaceAll("\t", "  ");
}

/** The lines of the scanner in each language. */
export function scannerText() {
  const code = `${CODE_FILES.map(privateCode).join("\n\n")}\n`;
  return { javascript: withoutTypes(code).split("\n"), typescript: `${publicTypes()}\n${code}`.split("\n") };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(TARGET, `${JSON.stringify(scannerText(), null, 2)}\n`);
}
