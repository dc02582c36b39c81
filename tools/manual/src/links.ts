import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readPage } from "./page.js";

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinks(file: string): string[] {
  return readPage(file).links.filter((link) => {
    if (/^[a-z]+:/i.test(link)) return false;
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path === "" ? file : resolve(dirname(file), path);
    if (!existsSync(target)) return true;
    return anchor !== undefined && target.endsWith(".md") && !readPage(target).anchors.includes(anchor);
  });
}
