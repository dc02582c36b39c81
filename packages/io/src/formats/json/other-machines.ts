/** The signs, in keys and in values, of a machine that is no finite acceptor. */

import type { PtdfaError } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import { hasOutput, refuseOutput } from "../../reading/guesses.js";
import { machineNamed, refuseForeignLabels, refuseMachine } from "../../reading/machines.js";
import { FOREIGN_KINDS, FOREIGN_ROLES, type ForeignRole, roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import { isBareLambda } from "../../text/vocabulary.js";
import { memberHint } from "./keys.js";
import { isFlat, type Value } from "./sample.js";

const HEAD_MOVE = /^(?:[LR<>]|left|right)$/i;
const FRACTION = /^(?:0?\.\d+|\d+\/\d+)$/;

/** Refuses a type such as `PDA`. */
export function checkType(context: ReadContext, { text, at }: Value): void {
  const machine = machineNamed(text);
  if (machine) throw refuseMachine(context, machine, `the type is ${show(text)}`, at);
  if (!/^w?fst$|b[üu]e?chi|^parallel$/i.test(text)) return;
  throw context.error("UNSUPPORTED", `only finite acceptors are supported, but the type is ${show(text)}`, at);
}

/** Refuses a member whose key no acceptor has, unless its value says nothing. */
export function checkForeign(context: ReadContext, value: Value): void {
  if (/^(?:is_?)?(?:universal|forall)/i.test(value.key) && (value.items.length > 0 || value.text === "true")) {
    throw refuseMachine(context, "alternating", `it has ${show(value.key)}`, value.at);
  }
  const role = foreignRoleOf(value);
  const isEmpty =
    (value.text === "" || (value.kind === "flag" && value.text === "false" && role !== "output")) &&
    value.items.length === 0;
  if (role === undefined || isEmpty || (role === "weight" && value.text !== "" && Number(value.text) === 0)) return;
  const reason = `only acceptors are supported, but the key ${show(value.key)} gives ${FOREIGN_KINDS[role]}`;
  throw context.error("UNSUPPORTED", reason, value.at, "If it does not matter, remove the key.");
}

function foreignRoleOf({ key, kind, text, items }: Value): ForeignRole | undefined {
  const role = roleIn(FOREIGN_ROLES, key);
  if (role !== undefined || kind === "flag" || items.some((item) => item.kind === "flag")) return role;
  if (/^(?:move|dir|direction|shift)$/i.test(key) && HEAD_MOVE.test(text)) return "tape";
  if (/^pr?$|prob|chance|likel/i.test(key) && FRACTION.test(text)) return "probability";
  const hint = memberHint(key);
  return hint === "stack" || hint === "tape" ? hint : undefined;
}

/**
 * A key that is only "lambda" may hold epsilon moves, or the outputs of a Moore or Mealy machine. Lists of states are
 * taken for the first, with a warning.
 */
export function checkLambda(context: ReadContext, key: string, values: readonly Value[], at: number): void {
  if (!isBareLambda(key)) return;
  const hint = 'If they are epsilon moves, rename it to "epsilon".';
  const areLists = values.every(
    (value) => value.kind === "list" && isFlat(value) && (value.key !== "" || value.items.length === 2),
  );
  if (areLists && context.assume("epsilon", `${show(key)} is read as epsilon moves, and not as outputs`, { at, hint }))
    return;
  throw context.error(
    "AMBIGUOUS",
    `${show(key)} may hold the outputs of a Moore or Mealy machine, or epsilon moves`,
    at,
    hint,
  );
}

/** Refuses labels such as `a,Z->X`, unless they are declared. With outputs, no state would accept. */
export function checkLabels(context: ReadContext, declaredSymbols: ReadonlySet<string>): void {
  const { edges, labels } = context.raw;
  const first = edges.count > 0 && edges.labels.get(0) >= 0 ? labels.nameOf(edges.labels.get(0)) : "";
  if (declaredSymbols.has(first) || !context.mayAssume("outputs")) return;
  refuseForeignLabels(context);
  if (!hasOutput(first) || !context.raw.usedLabels().every(hasOutput)) return;
  if (declaredSymbols.size === 0 && context.raw.hasAccepting()) return;
  const cause = `the label ${show(first)} has an output (a Mealy machine or transducer)`;
  refuseOutput(context, cause, edges.places.get(0));
}

/** The refusal of a transition that has too many `parts`, besides `given` others. */
export function foreignTuple(context: ReadContext, parts: readonly string[], given: number, at: number): PtdfaError {
  const count = parts.length + given;
  if (count >= 5 && parts.slice(-3).some((part) => HEAD_MOVE.test(part))) {
    return refuseMachine(context, "turing", "a transition writes on a tape and moves along it", at);
  }
  if (parts.some((part) => FRACTION.test(part))) {
    return refuseMachine(context, "probabilistic", "a transition has a probability or a weight", at);
  }
  const extra = count >= 5 ? "a stack (a pushdown automaton) or a tape" : "an output, a weight or a stack";
  const reason = `only acceptors are supported, but this transition has more than a symbol and a target: ${extra}`;
  return context.error("UNSUPPORTED", reason, at);
}

/** Whether an object gives a probability for each of its keys. */
export function isDistribution({ items }: Value): boolean {
  return items.some(({ text }) => FRACTION.test(text)) && items.every(({ text }) => /^[\d./]+$/.test(text));
}

/** Whether each of these lists of targets ends in a move of a tape's head, whose name is no state's. */
export function movesHead(lists: readonly Value[], isState: (name: string) => boolean): boolean {
  const isMove = ({ text }: Value): boolean => HEAD_MOVE.test(text) && !isState(text);
  return lists.every(({ items }) => items.length === 3) && lists.some(({ items }) => items.some(isMove));
}
