import {
  compileLexer,
  type Lexer,
  type LexerModes,
  type LexerRule,
  type LexerRules,
  type Token,
} from "../../src/index.js";

const word = { name: "word", pattern: /\w+/ } as const;
const list = compileLexer([word, { name: "if", literal: "if", flags: "i" }, { name: "bad", error: true }] as const);
const modes = compileLexer({ a: [word], b: [{ name: "close", literal: ")", pop: true }] } as const);

export const ofList: Token<"word" | "if" | "bad">[] = [...list.tokenize(""), ...list.stream().end()];
export const ofModes: Token<"word" | "close">[] = [...modes.tokens(""), ...[""].flatMap(modes.tokenize)];
export const isClose = modes.tokenize("")[0].type === "close";
// @ts-expect-error: no rule has this name.
export const isMisspelt = list.tokenize("")[0].type === "wrod";
export const general: Lexer[] = [list, modes];

declare const declared: LexerRule[] | LexerModes | LexerRules;
export const isEnd = [
  compileLexer([{ name: "word", pattern: /\w+/, skip: true }]).tokenize("")[0].type === "end",
  compileLexer({ a: [{ name: "bad", error: true }] }).tokenize("")[0].type === "end",
  compileLexer(declared).tokenize("")[0].type === "end",
];

// Without `as const`, the type of `error` is widened.
const loose = [
  { name: "word", pattern: /\w+/ },
  { name: "bad", error: true },
];
export const ofLoose: Token[] = compileLexer(loose).tokenize("");

export const ofAny: string = compileLexer(JSON.parse("")).tokenize("")[0].type.trim();

export const matchOf = (rule: LexerRule) => ("pattern" in rule ? rule.pattern : rule.literal);
export const flagged = (rule: LexerRule) => ("flags" in rule ? rule.pattern : undefined);
export const inAnyCase: LexerRule[] = [{ name: "if", literal: "if", flags: "i" }];
