/** noam's text: sections such as `#states`, and transitions `from:symbol>to` whose parts may be lists. */

import { warnOfLoneStates } from "../../reading/checks.js";
import type { ReadContext } from "../../reading/context.js";
import { defineReader, type Fit, type FormatReader } from "../../reading/reader.js";
import type { Sample } from "../../reading/sample.js";
import { splitList } from "../../text/lists.js";
import { show } from "../../text/notice.js";

/** How much of a line is searched for a transition. */
const LINE_START = 200;
const SECTION = /^# ?(states|initial|accepting|alphabet|transitions) ?(?:;|$)/i;

/** Reads the text format of noam and its FSM simulator. */
export const readNoam: FormatReader = /* @__PURE__ */ defineReader({
  title: "noam's text",
  recognizes,
  parse,
});

/** Other formats may have comments such as "# transitions", and typed text may be headed just as noam's is. */
function recognizes({ lines, lastLines }: Sample): Fit {
  const ends = [...lines, ...lastLines];
  const hasStates = ends.some((line) => /^#states ?(?:;|$)/i.test(line));
  if (!hasStates && !SECTION.test(lines[0] ?? "")) return false;
  const hasMove = ends.some((line) => /(?:^|;) ?[^\s;]+ ?: ?[^;]+> ?[^\s;]/.test(line.slice(0, LINE_START)));
  if (!hasStates && !hasMove) return false;
  return hasMove && ends.every((line) => !/^#\w+$/.test(line) || SECTION.test(line)) ? true : "weakly";
}

function parse(context: ReadContext): void {
  const { raw } = context;
  const sections = new Set<string>();
  const statesIn = (list: string): number[] => splitList(list).map((name) => raw.states.addText(name));
  const symbolOf = (label: string): string | null => context.symbol(label, label === "$");
  raw.meaning = (label) => [symbolOf(label)];
  let section = "";
  for (const { text, at } of context.lines()) {
    for (const item of text.replace(/\s/g, "").split(";")) {
      const name = SECTION.exec(item)?.[1].toLowerCase();
      if (name !== undefined) {
        section = name;
        sections.add(name);
      } else if (item === "" || (section === "" && text.startsWith("#"))) continue;
      else if (section === "" || /^#\w/.test(item)) {
        const reason = `expected #states, #initial, #accepting, #alphabet or #transitions, not ${show(item)}`;
        throw context.error("SYNTAX", reason, at);
      } else if (section === "transitions") {
        const [colon, arrow] = [item.indexOf(":"), item.lastIndexOf(">")];
        if (colon < 1 || arrow < colon + 2 || arrow === item.length - 1) {
          throw context.error("SYNTAX", `expected "from:symbol>to", not ${show(item)}`, at);
        }
        const labels = splitList(item.slice(colon + 1, arrow)).map((symbol) => raw.labels.addText(symbol));
        context.addCombinations(statesIn(item.slice(0, colon)), labels, statesIn(item.slice(arrow + 1)), at);
      } else if (section === "alphabet") for (const symbol of splitList(item)) raw.declared.push(symbolOf(symbol));
      else {
        for (const state of statesIn(item)) {
          if (section === "initial") raw.addStart(state, at);
          else if (section === "accepting") raw.accept(state);
        }
      }
    }
  }
  warnOfLoneStates(context);
  if (!sections.has("transitions")) throw context.truncated("the section #transitions is missing");
}
