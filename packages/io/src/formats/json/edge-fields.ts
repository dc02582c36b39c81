/** Finds the source, the symbol and the target in transition objects whose keys are not known. */

import { EDGE_ROLES, roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import { type Column, misfit, TOLERATED_MISFIT, USUAL } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { fieldHint, memberHint } from "./keys.js";
import { checkForeign } from "./other-machines.js";
import { fieldsOf, isFlatOrNull, namesIn, type Value } from "./sample.js";

const PARTS = ["source", "symbol", "target"] as const;
type Part = (typeof PARTS)[number];

/** One key of the objects. Without a key, it is a part that the surrounding JSON gives. */
interface KeyColumn {
  readonly key?: string;
  readonly names: Column;
  readonly hasLists?: boolean;
}

/** A field for each of `PARTS`, and how well that fits. */
interface Choice {
  readonly fields: KeyColumn[];
  readonly score: number;
}

/** Every choice of three is tried, so their number is limited. */
const MAX_FIELDS = 8;
/** Values that do not fit count for more than all that the keys can say. */
const MISFIT_WEIGHT = 10;

/** The part that each key holds. It is empty if the keys are known by name, or if no choice fits the values. */
export function inferFields(
  document: JsonDocument,
  objects: readonly Value[],
  given: Partial<Record<Part, Column>>,
): Map<string, Part> {
  const { context } = document;
  const columns = [...fieldsOf(objects)];
  const named = columns.map(([key]) => namedPart(key, "source" in given));
  if (PARTS.every((part) => part in given || named.includes(part))) return new Map();
  for (const { items } of objects) {
    for (const member of items.flatMap((item) => [item, ...item.items])) checkForeign(context, member);
  }
  const fields = columns
    .filter(([key, values]) => 2 * values.length >= objects.length && isCandidate(key, values))
    .map(([key, values]) => ({ key, names: values.flatMap(namesIn), hasLists: values.some(({ items }) => items[1]) }));
  const candidates = PARTS.map((part) => (given[part] ? [{ names: given[part] }] : fields.slice(0, MAX_FIELDS)));
  const [best, ...others] = choicesOf(document, candidates).sort((a, b) => b.score - a.score);
  if (!best || !context.mayAssume("roles")) return new Map();
  for (const other of others) if (other.score === best.score) checkRival(document, best, other, objects[0].at);
  const parts = new Map<string, Part>();
  for (const [i, { key }] of best.fields.entries()) if (key !== undefined) parts.set(key, PARTS[i]);
  for (const [key, part] of parts) if (namedPart(key, false) !== part) document.infer(key, `a transition's ${part}`);
  return parts;
}

function namedPart(key: string, isUnderState: boolean): string | undefined {
  const role = roleIn(EDGE_ROLES, key);
  return role === "label" ? "symbol" : key === "state" && isUnderState ? "target" : role;
}

function isCandidate(key: string, values: readonly Value[]): boolean {
  const hint = memberHint(key);
  return hint !== "figure" && hint !== "remark" && values.every(isFlatOrNull);
}

/** The choices that the values allow, with those first whose source is written before their target. */
function choicesOf(document: JsonDocument, [sources, symbols, targets]: KeyColumn[][]): Choice[] {
  const choices: Choice[] = [];
  for (const source of sources) {
    for (const symbol of symbols) {
      for (const target of targets) {
        const fields = [source, symbol, target];
        const against =
          new Set(fields).size === 3 ? misfit(document, USUAL, [source.names, symbol.names, target.names]) : 1;
        if (against > TOLERATED_MISFIT) continue;
        const byKeys = fields.reduce((sum, { key }, i) => sum + (key ? keyScore(key, PARTS[i]) : 0), 0);
        choices.push({ fields, score: byKeys - MISFIT_WEIGHT * against - (source.hasLists ? 1 : 0) });
      }
    }
  }
  return choices;
}

/** A known name counts for more than a hint, and either counts against the other parts. */
function keyScore(key: string, part: Part): number {
  const named = namedPart(key, false);
  const hinted = named ?? fieldHint(key);
  if (hinted === undefined) return 0;
  return hinted !== part ? -1 : named ? 2 : 1;
}

/** Of two choices that fit equally, only a reversal can be ruled out, by the order in which the keys are written. */
function checkRival(document: JsonDocument, best: Choice, rival: Choice, at: number): void {
  const [source, symbol, target] = best.fields;
  const isReversal = rival.fields[0] === target && rival.fields[2] === source;
  if (isReversal && (isFunction(source, symbol) || !isFunction(target, symbol))) {
    const [from, to] = [source, target].map(({ key = "" }) => show(key));
    const reason = `a transition is taken to lead from ${from} to ${to}, only because they are written in that order`;
    document.context.warn(reason, at, 'To settle it, rename them to "from" and "to".');
    return;
  }
  const i = best.fields.findIndex((field, part) => field !== rival.fields[part]);
  const keys = [best, rival].map(({ fields }) => fields[i].key ?? "");
  throw document.ambiguousKeys(keys, `a transition's ${PARTS[i]}`, USUAL[i], at);
}

/** Whether no state has two transitions on one symbol. */
function isFunction(states: KeyColumn, symbols: KeyColumn): boolean {
  return new Set(states.names.map((state, i) => `${state}\n${symbols.names[i]}`)).size === states.names.length;
}
