/** Finds the five parts among the sections of a file. */

import { type Machine, machineNamed, refuseMachine } from "../../reading/machines.js";
import type { Reading } from "../../reading/reading.js";
import { show } from "../../text/notice.js";
import type { Line } from "../../text/source.js";
import { lettersOf } from "../../text/vocabulary.js";
import { Layout } from "./layout.js";
import { plain } from "./lists.js";
import { hasMove, piecesOf } from "./pieces.js";
import {
  alphabetOf,
  assignments,
  chooseReading,
  itemsOf,
  type List,
  type Lists,
  type Outline,
  ROLES,
  type Role,
} from "./roles.js";
import { type Section, sectionsOf, type Words } from "./sections.js";
import type { Statement } from "./statements.js";
import { transitionsIn } from "./statements.js";
import { cellsOf } from "./table.js";
import { linesOf, refuseUnnamed, showsAccepting, transitionLines } from "./triples.js";
import { isConvincing, unheadedReadings } from "./unheaded.js";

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
export function outlineOf(reading: Reading): Outline & { readonly epsilon: List | undefined } {
  const { sections, words } = sectionsOf(reading);
  for (const section of sections) checkKind(reading, section);
  checkSingle(reading, sections);
  dropTitle(reading, sections, words);
  const layout = new Layout(sections);
  const known: Lists = {};
  for (const role of ROLES) {
    const list = layout.listFor(role);
    if (list) known[role] = list;
  }
  const others = layout.otherLists();
  const isUnheaded = !layout.isHeaded && Object.keys(known).length + others.length === 0;
  const unheaded = isUnheaded && reading.mayAssume("roles") ? [...unheadedReadings(reading, layout, words)] : [];
  const outline = chooseReading(
    reading,
    unheaded.length > 0 ? unheaded : headedReadings(reading, layout, known, others, words),
  );
  for (const role of ROLES) if (!known[role]) tellRole(reading, role, outline.lists[role]);
  const listed = new Set(Object.values(outline.lists).flatMap(itemsOf));
  const isName = (text: string): boolean => listed.has(text) || layout.isName(text);
  const ignored = others.filter((list) => !Object.values(outline.lists).includes(list));
  if (outline.statements.length === 0 && ignored.length > 0) {
    const reason = `no transitions are found, and ${show(ignored[0].heading || ignored[0].lines[0].text)} is not understood`;
    throw reading.error("SYNTAX", reason, ignored[0].at);
  }
  for (const list of ignored) checkIgnored(reading, isName, list);
  return { ...outline, epsilon: layout.listFor("epsilon") };
}

/** One or more. */
function headedReadings(
  reading: Reading,
  layout: Layout,
  known: Lists,
  others: readonly List[],
  words: Words,
): Outline[] {
  const { body } = layout;
  const table = cellsOf(body, alphabetOf(known.alphabet, body));
  const statements =
    table ?? transitionsIn(reading, layout.isHeaded ? body : withoutPreamble(reading, body, known), words);
  if (reading.hasNamedStates) return [{ lists: known, statements }];
  const unknown = reading.mayAssume("roles") ? others.slice(0, MAX_UNKNOWN) : [];
  const loose = others.find(({ heading }) => heading === "");
  const needsEvidence = loose && !known.start && !known.accepting;
  const found = assignments(known, unknown, statements).filter((lists) => !needsEvidence || isConvincing(lists));
  const hasSigns =
    layout.isHeaded || body.some(({ text }) => hasMove(text)) || (!table && showsAccepting(reading, statements));
  const isBare = !hasSigns && Object.keys(found[0] ?? {}).length === 0;
  // With no list, arrow or mark, rows of names may as well be a table.
  if (found.length > 0 && !isBare) return found.map((lists) => ({ lists, statements }));
  const hint = 'Head the parts with "states:", "alphabet:", "start:", "accept:" and "transitions:".';
  throw reading.error("SYNTAX", "it cannot be told what the lines without a heading give", loose?.at, hint);
}

/** Where no heading tells the start or the accepting states, the transitions may have any lines around them. */
function withoutPreamble(reading: Reading, body: readonly Statement[], known: Lists): readonly Statement[] {
  if (known.start && known.accepting) return body;
  const rows = transitionLines(reading, body);
  const isPlain = rows.length === body.length && (known.start || known.accepting || hasMove(rows[0]?.text ?? ""));
  if (!isPlain) refuseUnnamed(reading, rows);
  if (!showsAccepting(reading, rows) || rows.length === 0 || rows.length === body.length) return body;
  const hint = "To choose the lines yourself, give the `lines` option.";
  return reading.assume("roles", `only ${linesOf(reading, rows)} are read, as the transitions`, { hint }) ? rows : body;
}

function tellRole(reading: Reading, role: Role, list: List | undefined): void {
  if (!list) return;
  const where = list.heading === "" ? `line ${reading.placeOf(list.at).line}` : show(list.heading);
  reading.assume("roles", `${where} gives the ${role === "accepting" ? "accepting states" : role}`);
}

function checkKind(reading: Reading, { heading, part, lines, at }: Section): void {
  if (part || heading === "") return;
  const letters = lettersOf(heading);
  const type = /^(?:type|kind|machine|automaton|tipo)/.test(letters) ? lines[0]?.text : undefined;
  const machine = FOREIGN_HEADINGS.find(([sign]) => sign.test(letters))?.[1] ?? (type && machineNamed(type));
  if (machine) throw refuseMachine(reading, machine, `it has ${show(type ? `${heading}: ${type}` : heading)}`, at);
}

/** Each automaton has its start and then its transitions, or the other way round. */
function checkSingle(reading: Reading, sections: readonly Section[]): void {
  const starts = sections.filter(({ part, lines }) => part === "start" && lines.length > 0);
  const [first, last] = [starts[0], starts.at(-1)];
  if (!first || !last) return;
  const isBetween = ({ part, at }: Section): boolean =>
    at > first.at && at < last.at && (part === "transitions" || part === undefined);
  if (sections.some(isBetween)) throw reading.severalAutomata(last.at);
}

function dropTitle(reading: Reading, [first]: readonly Section[], words: Words): void {
  const isTitle = ({ text }: Line): boolean =>
    /^[^[{]*\p{L}{3}/u.test(text) &&
    words.isStrange(text) &&
    (text.includes(" ") || /^.{0,3}(?:fa|af[dn]|automat.*)$/i.test(text));
  while (first?.heading === "" && first.lines.length > 0 && isTitle(first.lines[0])) {
    reading.note("title", `${show(first.lines[0].text)} is a title`);
    first.lines.shift();
  }
}

function checkIgnored(reading: Reading, isName: (text: string) => boolean, list: List): void {
  const items = itemsOf(list);
  const move = list.lines.find(({ text }) => hasMove(text) && isName(piecesOf(text)[0]?.text));
  if (move)
    throw reading.error("SYNTAX", `a transition stands under ${show(list.heading)}, which is not understood`, move.at);
  if (list.heading === "" || 2 * items.filter((item) => isName(plain(item))).length > items.length) {
    reading.warn(`${show(list.heading || list.lines[0].text)} is not understood, and is ignored`, list.at);
  }
}
