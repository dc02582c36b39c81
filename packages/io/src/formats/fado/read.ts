/** FAdo: a header `@DFA accepting * starts $ alphabet`, then `from symbol to` lines and lone states. */

import type { ReadContext } from "../../reading/context.js";
import { machineNamed, refuseMachine } from "../../reading/machines.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import { counted, show } from "../../text/notice.js";
import type { Line } from "../../text/source.js";
import { bare, tokensOf } from "../../text/tokens.js";

const HEADER = /^@(?:[DNG]FA|Transducer)(?![\w-])/i;

/** Reads FAdo's format. */
export const readFado: FormatReader = /* @__PURE__ */ defineReader({
  title: "FAdo",
  recognizes: ({ statements: [first = ""] }) => HEADER.test(first),
  parse,
});

function parse(context: ReadContext): void {
  const { raw } = context;
  const lines = context.statements();
  const header = lines.next().value;
  if (!header) throw context.truncated("expected @DFA or @NFA");
  context.declareEpsilon("@epsilon");
  readHeader(context, header);
  for (const line of lines) {
    if (HEADER.test(line.text)) throw context.severalAutomata(line.at);
    const names = tokensOf(context, line).map(({ text }) => text);
    if (names.length !== 1 && names.length !== 3) {
      const reason = `expected "from symbol to" or one state, but the line has ${counted(names.length, "name")}`;
      throw context.error("SYNTAX", reason, line.at);
    }
    const tail = raw.states.addText(names[0]);
    if (raw.starts.size === 0) {
      raw.addStart(tail, line.at);
      context.note("first-line", "the start is the first state after the header");
    }
    if (names.length === 3) raw.addEdge(names[0], names[1], names[2], line.at);
    else if (/^\S+\s+#\s+\S+$/.test(line.text) && context.isFirst("comment or symbol")) {
      context.warn("# begins a comment here, and is no symbol", line.at, 'For the symbol, write "#".');
    }
  }
}

function readHeader(context: ReadContext, { text, at }: Line): void {
  const { raw } = context;
  const kind = HEADER.exec(text)?.[0];
  if (!kind) throw context.error("SYNTAX", "expected @DFA or @NFA", at);
  const machine = machineNamed(kind);
  if (machine) throw refuseMachine(context, machine, `its header is ${show(kind)}`, at);
  if (/^@G/i.test(kind)) {
    throw context.error("UNSUPPORTED", "only @DFA and @NFA are supported: the labels of @GFA are expressions", at);
  }
  let part = "@";
  for (const token of tokensOf(context, { text: text.slice(kind.length), at }, "*$")) {
    if (part === "$") raw.declared.push(context.symbol(token.text));
    else if (bare(token) === "*" || bare(token) === "$") part = token.text;
    else if (part === "*") raw.addStart(raw.states.addText(token.text), at);
    else raw.accept(raw.states.addText(token.text));
  }
  raw.listsAlphabet = raw.declared.length > 0;
}
