import { checkOptions, errorOf, invalid, show } from "./errors.js";
import { Scanner } from "./scanner.js";
import type { ScannerTables } from "./scanner-tables.js";
import type { Token, TokenizeOptions, TokenStream } from "./token.js";

/** The error for a mode that is none of `names`. */
export function unknownMode(mode: unknown, names: readonly string[]): Error {
  const hint = `The modes are ${names.map(show).join(", ")}.`;
  return errorOf("INVALID_ARGUMENT", `there is no mode ${show(mode)}`, { hint });
}

function scannerOf(tables: ScannerTables, options: TokenizeOptions | undefined): Scanner {
  const { offset = 0, mode } = checkOptions(options, ["offset", "mode"]);
  if (!Number.isSafeInteger(offset) || offset < 0) throw invalid("offset", "an integer, 0 or more", offset);
  const first = tables.modes.find(({ name }) => mode === undefined || name === mode);
  if (first !== undefined) return new Scanner(tables, first, offset);
  const names = tables.modes.map(({ name }) => name);
  throw unknownMode(mode, names);
}

export function listTokens(tables: ScannerTables, text: string, options: TokenizeOptions | undefined): Token[] {
  const scanner = scannerOf(tables, options).append(text, true);
  const list: Token[] = [];
  for (let token = scanner.next(); token !== undefined; token = scanner.next()) list.push(token);
  return list;
}

export function iterateTokens(
  tables: ScannerTables,
  text: string,
  options: TokenizeOptions | undefined,
): IterableIterator<Token> {
  return new TokenIterator(scannerOf(tables, options).append(text, true));
}

export function streamTokens(tables: ScannerTables, options: TokenizeOptions | undefined): TokenStream {
  const scanner = scannerOf(tables, options);
  return {
    write: (chunk) => new TokenIterator(scanner.append(chunk, false)),
    end: () => new TokenIterator(scanner.append("", true)),
    get mode() {
      return scanner.modeName as TokenStream["mode"];
    },
    get depth() {
      return scanner.depth;
    },
  };
}

/** Stands for the global `Iterator`, which Node 20 lacks. Newer engines have `map`, `take` and the like there. */
function builtInIterator(): new () => object {
  function BuiltInIterator(): void {}
  BuiltInIterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return BuiltInIterator as unknown as new () => object;
}

/** A scanner's tokens. A generator would be shorter, but resuming one costs a third of what a token does. */
class TokenIterator extends /* @__PURE__ */ builtInIterator() implements IterableIterator<Token> {
  private scanner: Scanner | undefined;

  constructor(scanner: Scanner) {
    super();
    this.scanner = scanner;
  }

  next(): IteratorResult<Token> {
    let value: Token | undefined;
    try {
      value = this.scanner?.next();
    } finally {
      if (value === undefined) this.scanner = undefined;
    }
    return { value, done: value === undefined } as IteratorResult<Token>;
  }

  return(value?: unknown): IteratorResult<Token> {
    this.scanner = undefined;
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
