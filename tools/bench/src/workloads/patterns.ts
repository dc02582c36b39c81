import { readFileSync } from "node:fs";
import { Random } from "@ptdfa/testing";

/** The arguments of `new RegExp`. */
export interface PatternText {
  readonly source: string;
  readonly flags: string;
}

/** Patterns of the kinds that validators, highlighters and parsers hold. refa cannot convert the last few. */
export const EVERYDAY: readonly PatternText[] = [
  /\s+/,
  /\r\n?|\n/,
  /[&<>"']/,
  /\d\d?/,
  /[a-z_$][\w$]*/i,
  /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i,
  /0x[\da-f](?:_?[\da-f])*n?|0b[01](?:_?[01])*n?|0o[0-7](?:_?[0-7])*n?/i,
  /"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4})*"/,
  /'(?:''|[^'])*'/,
  /\/\*[\s\S]*?\*\/|\/\/.*/,
  /<!--(?:[^-]|-[^-])*-->/,
  /<\/?[a-z][a-z\d-]*(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>]+))?)*\s*\/?>/i,
  /&(?:#\d{1,7}|#x[\da-f]{1,6}|\w{2,31});/i,
  /#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})/i,
  /-?\d*\.?\d+(?:px|r?em|v[hw]|ch|pt|%|deg|m?s)/,
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i,
  /(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/,
  /(?:[\dA-F]{2}[:-]){5}[\dA-F]{2}/,
  /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?Z)?/,
  /jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|(?:sept|nov|dec)(?:ember)?/i,
  /понедельник|вторник|среда|четверг|пятница|суббота|воскресенье/i,
  /午前|午後/,
  /v?\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?/,
  /[\w.+-]{1,64}@[a-z\d-]+(?:\.[a-z\d-]+)+/i,
  /https?:\/\/[^\s/?#]+(?:\/[^\s?#]*)?(?:\?[^\s#]*)?(?:#\S*)?/,
  /(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?/,
  /\+?\d{1,3}[ -]?\(?\d{3}\)?[ -]?\d{3}[ -]?\d{4}/,
  /!?\[[^\]]*\]\([^)\s]*(?: "[^"]*")?\)/,
  /%[-+ #0]*(?:\d+|\*)?(?:\.\d+)?(?:hh?|ll?)?[diouxXeEfgGcsp%]/,
  /=>|\.{3}|[=!]==?|[<>]{1,3}=?|(?:&&?|\|\|?|\*\*?|\?\?|[-+/%^])=?/,
  /break|case|catch|class|const|continue|default|else|export|for|function|if|import|let|new|return|switch|while/,
  /[\p{L}_][\p{L}\p{N}_]*/u,
  /^#{1,6}[ \t]+.*$/m,
  /\b(?:true|false|null)\b/,
  /^(?=.*\d)(?=.*[a-z])(?=.*[A-Z]).{8,64}$/,
  /(?<![\w.])\d+(?![\w.])/,
].map(({ source, flags }) => ({ source, flags }));

/** Reads JSON Lines of `{ source, flags }`. The flags that steer only a search are dropped. */
export function readCorpus(file: string): PatternText[] {
  const lines = readFileSync(file, "utf8").split("\n");
  return lines.flatMap((line, i) => {
    if (line.trim() === "") return [];
    try {
      const { source, flags = "" } = JSON.parse(line);
      if (typeof source === "string") return [{ source, flags: flags.replace(/[dgy]/g, "") }];
    } catch {
      // Reported below, with its line.
    }
    throw new Error(`${file}, line ${i + 1}: expected JSON such as {"source": "a+", "flags": "i"}`);
  });
}

function randomWords(count: number): string {
  const random = new Random(1);
  const letter = (): string => String.fromCharCode(0x61 + random.below(26));
  return Array.from({ length: count }, () => Array.from({ length: 5 + random.below(6) }, letter).join("")).join("|");
}

/** One pattern for each way of growing large. Each has 10,000 states or more, unless it is asked to be `small`. */
export const LARGE: Record<string, (small: boolean) => string> = {
  "nth from the end": (small) => `[ab]*a[ab]{${small ? 4 : 15}}`,
  "nth from the end, any character": (small) => `.*[aeiou].{${small ? 3 : 13}}`,
  "coprime cycles": (small) => (small ? [2, 3] : [3, 5, 7, 11, 13]).map((length) => `(?:\\w{${length}})*`).join("|"),
  "long counter": (small) => `[a-z]{1,${small ? 10 : 12_000}}`,
  "nested counters": (small) => `(?:[a-z\\d]{1,${small ? 3 : 63}}\\.){1,${small ? 3 : 160}}[a-z]{2,6}`,
  "word list": (small) => randomWords(small ? 20 : 5000),
  "text that ends in a listed word": (small) => `[a-z]*(?:${randomWords(small ? 10 : 2000)})`,
};
