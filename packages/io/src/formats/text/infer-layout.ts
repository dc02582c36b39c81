/** Finds the five parts among the sections of a file. */

import type { ReadContext } from "../../reading/context.js";
import { type Machine, machineNamed, refuseMachine } from "../../reading/machines.js";
import { show } from "../../text/notice.js";
import type { Line } from "../../text/source.js";
import { lettersOf } from "../../text/vocabulary.js";
import { SortedSections } from "./body.js";
import { bareName, hasTransitionArrow, piecesOf } from "./pieces.js";
import {
  alphabetOf,
  assignments,
  chooseLayout,
  itemsOf,
  type List,
  type Lists,
  ROLES,
  type Role,
  type TextLayout,
} from "./roles.js";
import { type Section, sectionsOf, type WordUsage } from "./sections.js";
import { type Statement, statementsIn } from "./statements.js";
import { cellsOf } from "./table.js";
import { isConvincing, linesOf, refuseUnnamed, showsAccepting, transitionLines, unheadedLayouts } from "./unheaded.js";

/** The most lists that are tried in each role. */
const MAX_UNKNOWN = 6;

const FOREIGN_HEADINGS: readonly [RegExp, Machine][] = [
  [/stack|pilha|^pila$|stiva/, "pushdown"],
  [/^tape|^blank|^fita|^cinta/, "turing"],
  [/^output(?:alphabet|symbols|function)/, "transducer"],
  [/^probabilit/, "probabilistic"],
  [/^universal(?:states)?$/, "alternating"],
];

/** `epsilon` is what stands under that heading: a symbol, or moves. */
export function inferLayout(context: ReadContext): TextLayout & { readonly epsilon: List | undefined } {
  const { sections, words } = sectionsOf(context);
  for (const section of sections) checkKind(context, section);
  checkSingle(context, sections);
  dropTitle(context, sections, words);
  const sorted = new SortedSections(sections);
  const known: Lists = {};
  for (const role of ROLES) {
    const list = sorted.listFor(role);
    if (list) known[role] = list;
  }
  const others = sorted.otherLists();
  const isUnheaded = !context.hasNamedStates && !sorted.isHeaded && Object.keys(known).length + others.length === 0;
  const unheaded = isUnheaded && context.mayAssume("roles") ? [...unheadedLayouts(context, sorted, words)] : [];
  const layout = chooseLayout(
    context,
    unheaded.length > 0 ? unheaded : headedLayouts(context, sorted, known, others, words),
  );
  for (const role of ROLES) if (!known[role]) tellRole(context, role, layout.lists[role]);
  const listed = new Set(Object.values(layout.lists).flatMap(itemsOf));
  const isName = (text: string): boolean => listed.has(text) || sorted.isName(text);
  const ignored = others.filter((list) => !Object.values(layout.lists).includes(list));
  if (layout.statements.length === 0 && ignored.length > 0) {
    const reason = `no transitions are found, and ${show(ignored[0].heading || ignored[0].lines[0].text)} is not understood`;
    throw context.error("SYNTAX", reason, ignored[0].at);
  }
  for (const list of ignored) checkIgnored(context, isName, list);
  return { ...layout, epsilon: sorted.listFor("epsilon") };
}

/** One or more. */
function headedLayouts(
  context: ReadContext,
  sorted: SortedSections,
  known: Lists,
  others: readonly List[],
  words: WordUsage,
): TextLayout[] {
  const { body } = sorted;
  const table = cellsOf(body, alphabetOf(known.alphabet, body));
  const rows = table || sorted.isHeaded ? body : withoutPreamble(context, body, known);
  const statements = table ?? statementsIn(context, rows, words);
  if (context.hasNamedStates) return [{ lists: rows === body ? known : {}, statements }];
  const unknown = context.mayAssume("roles") ? others.slice(0, MAX_UNKNOWN) : [];
  const loose = others.find(({ heading }) => heading === "");
  const needsEvidence = loose && !known.start && !known.accepting;
  const found = assignments(known, unknown, statements).filter((lists) => !needsEvidence || isConvincing(lists));
  const hasSigns =
    sorted.isHeaded ||
    body.some(({ text }) => hasTransitionArrow(text)) ||
    (!table && showsAccepting(context, statements));
  const isBare = !hasSigns && Object.keys(found[0] ?? {}).length === 0;
  // With no list, arrow or mark, rows of names may as well be a table.
  if (found.length > 0 && !isBare) return found.map((lists) => ({ lists, statements }));
  const hint = 'Head the parts with "states:", "alphabet:", "start:", "accept:" and "transitions:".';
  throw context.error("SYNTAX", "it cannot be told what the lines without a heading give", loose?.at, hint);
}

/** Where no heading tells the start or the accepting states, the transitions may have any lines around them. */
function withoutPreamble(context: ReadContext, body: readonly Statement[], known: Lists): readonly Statement[] {
  if (known.start && known.accepting) return body;
  const rows = transitionLines(context, body);
  const isPlain =
    rows.length === body.length && (known.start || known.accepting || hasTransitionArrow(rows[0]?.text ?? ""));
  if (!isPlain) refuseUnnamed(context, rows);
  if (!showsAccepting(context, rows) || rows.length === 0 || rows.length === body.length) return body;
  // The last line of the preamble may be the header of a table, which is then another reader's.
  const header = body[body.indexOf(rows[0]) - 1];
  if (header && !context.hasNamedStates && cellsOf([header, ...rows], [])) return body;
  const hint = "To choose the lines yourself, give the `lines` option.";
  return context.assume("roles", `only ${linesOf(context, rows)} are read, as the transitions`, { hint }) ? rows : body;
}

function tellRole(context: ReadContext, role: Role, list: List | undefined): void {
  if (!list) return;
  const where = list.heading === "" ? `line ${context.placeOf(list.at).line}` : show(list.heading);
  context.assume("roles", `${where} gives the ${role === "accepting" ? "accepting states" : role}`);
}

function checkKind(context: ReadContext, { heading, part, lines, at }: Section): void {
  if (part || heading === "") return;
  const letters = lettersOf(heading);
  const type = /^(?:type|kind|machine|automaton|tipo)/.test(letters) ? lines[0]?.text : undefined;
  const machine = FOREIGN_HEADINGS.find(([sign]) => sign.test(letters))?.[1] ?? (type && machineNamed(type));
  if (machine) throw refuseMachine(context, machine, `it has ${show(type ? `${heading}: ${type}` : heading)}`, at);
}

/** Each automaton has its start and then its transitions, or the other way round. */
function checkSingle(context: ReadContext, sections: readonly Section[]): void {
  const starts = sections.filter(({ part, lines }) => part === "start" && lines.length > 0);
  const [first, last] = [starts[0], starts.at(-1)];
  if (!first || !last) return;
  const isBetween = ({ part, at }: Section): boolean =>
    at > first.at && at < last.at && (part === "transitions" || part === undefined);
  if (sections.some(isBetween)) throw context.severalAutomata(last.at);
}

function dropTitle(context: ReadContext, [first]: readonly Section[], words: WordUsage): void {
  const isTitle = ({ text }: Line): boolean =>
    /^[^[{]*\p{L}{3}/u.test(text) &&
    words.isUnrelated(text) &&
    !(piecesOf(text).length === 3 && piecesOf(text).some((piece) => !words.isUnrelated(piece.text))) &&
    (text.includes(" ") || /^.{0,3}(?:fa|af[dn]|automat.*)$/i.test(text));
  while (first?.heading === "" && first.lines.length > 0 && isTitle(first.lines[0])) {
    context.note("title", `${show(first.lines[0].text)} is a title`);
    first.lines.shift();
  }
}

function checkIgnored(context: ReadContext, isName: (text: string) => boolean, list: List): void {
  const items = itemsOf(list);
  const transition = list.lines.find(({ text }) => hasTransitionArrow(text) && isName(piecesOf(text)[0]?.text));
  if (transition)
    throw context.error(
      "SYNTAX",
      `a transition stands under ${show(list.heading)}, which is not understood`,
      transition.at,
    );
  if (list.heading === "" || 2 * items.filter((item) => isName(bareName(item))).length > items.length) {
    context.warn(`${show(list.heading || list.lines[0].text)} is not understood, and is ignored`, list.at);
  }
}
