import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Slugger from "github-slugger";
import { marked, type Token } from "marked";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** A fenced block of code. */
export interface Block {
  readonly language: string;
  /** The file that it is saved as, in place of being run. */
  readonly title: string | undefined;
  readonly text: string;
  /** The line of its opening fence. */
  readonly line: number;
}

export interface Page {
  readonly blocks: Block[];
  /** The targets of its links and images. */
  readonly links: string[];
  /** The anchors that GitHub gives its headings. */
  readonly anchors: string[];
}

/** The pages of the manual, from the root of the repository. */
export function manualPages(): string[] {
  const inFolder = (folder: string): string[] =>
    existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`) : [];
  const readmes = [".", "examples", ...inFolder("packages"), ...inFolder("tools")].map((at) => join(at, "README.md"));
  return [...readmes, ...inFolder("docs")].filter((path) => path.endsWith(".md") && existsSync(join(ROOT, path)));
}

function plainText(token: Token): string {
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return token.type !== "html" && "text" in token ? token.text : "";
}

export function readPage(file: string): Page {
  const markdown = readFileSync(file, "utf8");
  const lines = markdown.split("\n");
  const page: Page = { blocks: [], links: [], anchors: [] };
  const slugger = new Slugger();
  let searchFrom = 0;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type === "heading") page.anchors.push(slugger.slug(plainText(token)));
    if (token.type === "html") {
      for (const [, target] of token.raw.matchAll(/\b(?:href|src|srcset)="([^"]*)"/g)) page.links.push(target);
    }
    if (token.type !== "code") return;
    const [fence, ...rest] = token.raw.trim().split("\n");
    const line = 1 + lines.findIndex((text, i) => i >= searchFrom && text.includes(fence));
    searchFrom = line + rest.length;
    const info: string = token.lang ?? "";
    page.blocks.push({ language: info.split(" ")[0], title: /title="(.+?)"/.exec(info)?.[1], text: token.text, line });
  });
  return page;
}
