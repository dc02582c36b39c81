/** Seeded sets of patterns, with texts to search. `scale` is 1 for a real run. */
import { Random } from "@ptdfa/testing";
import { sentence, word } from "./texts.js";

export interface SetJob {
  readonly patterns: readonly RegExp[];
  readonly texts: readonly string[];
}

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: Math.ceil(count) }, (_, index) => make(index));
}

const nameOf = (random: Random): string => word(random) + word(random).slice(0, 2);

/** Rules that tell a client's product and version, of which a third have a counted gap. */
function clients(scale: number): SetJob {
  const random = new Random(1);
  const products = times(1000 * scale, () => nameOf(random).replace(/^./, (first) => first.toUpperCase()));
  const shapes = [
    (name: string) => `${name}/(\\d+)\\.(\\d+)`,
    (name: string) => `; *${name}[ _-]?([^;)]{1,60}) Build`,
    (name: string) => `\\b${name}(?:Bot|Agent)?\\b`,
  ];
  const version = (): string => `${random.below(130)}.${random.below(10)}`;
  const product = (): string => random.pick(products);
  return {
    patterns: products.map((name, i) => new RegExp(shapes[i % 3](name), i % 4 === 0 ? "i" : "")),
    texts: times(20_000 * scale, () => {
      const device = `${product()} ${word(random)}${random.below(100)} Build`;
      return `Client/${version()} (Linux; ${device}) ${product()}/${version()} Engine/${version()}`;
    }),
  };
}

function routes(scale: number): SetJob {
  const random = new Random(2);
  const names = times(100, () => nameOf(random));
  const segment = (i: number): string => (i > 0 && random.chance(0.3) ? ":" : names[random.below(i === 0 ? 10 : 100)]);
  const table = times(300 * scale, () => `/${times(2 + random.below(4), segment).join("/")}`);
  return {
    patterns: table.map((route) => new RegExp(`^${route.replaceAll(":", "([^/]+)")}/?$`, "i")),
    texts: times(50_000 * scale, () => random.pick(table).replaceAll(":", () => String(random.below(100_000)))),
  };
}

function globs(scale: number): SetJob {
  const random = new Random(3);
  const names = times(400, () => nameOf(random));
  const name = (): string => random.pick(names);
  const extension = (): string => random.pick(["js", "ts", "json", "md", "css", "test.ts"]);
  const shapes = [() => `**/${name()}/**`, () => `**/${name()}.*`, () => `src/**/${name()}*.${extension()}`];
  const parts: Record<string, string> = { "**/": "(?:(?!\\.)[^/]+/)*", "**": ".*", "*": "[^/]*", ".": "\\." };
  const toRegExp = (glob: string): RegExp => new RegExp(`^${glob.replace(/\*\*\/?|[*.]/g, (part) => parts[part])}$`);
  return {
    patterns: times(300 * scale, (i) => toRegExp(shapes[i % 3]())),
    texts: times(20_000 * scale, () => `src/${times(2 + random.below(4), name).join("/")}.${extension()}`),
  };
}

/** Shapes of identifiers, such as `AB-1234`. They require no literal, so nothing rules one out before it runs. */
function identifiers(scale: number): SetJob {
  const random = new Random(4);
  const run = (): string => `${random.pick(["\\d", "[A-Z]", "[a-f\\d]"])}{${2 + random.below(5)}}`;
  const separator = (): string => random.pick(["-", ":", "/", "_"]);
  const code = (): string => times(3, () => random.below(36 ** 4).toString(random.pick([10, 16]))).join(separator());
  return {
    patterns: times(100 * scale, () => new RegExp(`\\b${times(2 + random.below(2), run).join(separator())}\\b`)),
    texts: times(20_000 * scale, () => `${sentence(random, 6)} ${code()} ${sentence(random, 4)}`),
  };
}

export const SET_JOBS: Record<string, (scale: number) => SetJob> = { clients, routes, globs, identifiers };
