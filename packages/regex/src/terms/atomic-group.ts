/**
 * JavaScript has no atomic group, so generators such as path-to-regexp write `(?=(X)R)\1`: a lookahead never
 * backtracks, and the backreference then reads what the group did. Where X is one class with a quantifier, the length
 * of that match can be told by lookaheads alone, and the idiom is regular.
 */
import type { AST } from "@eslint-community/regexpp";
import { choice, guard, repeat, sequence, type Term } from "./term.js";

/** The parts of `(?=(C+?)R)\1`, with any quantifier. */
export interface AtomicGroup {
  readonly quantifier: AST.Quantifier;
  readonly rest: readonly AST.Element[];
  readonly reference: AST.Backreference;
}

/** The one sequence of a group without `|`. */
function elementsOf({ alternatives }: { alternatives: AST.Alternative[] }): readonly AST.Element[] {
  return alternatives.length === 1 ? alternatives[0].elements : [];
}

/** `node` without the plain groups around it. */
function unwrapped(node: AST.Element | undefined): AST.Element | undefined {
  const elements = node?.type === "Group" ? elementsOf(node) : [];
  return elements.length === 1 ? unwrapped(elements[0]) : node;
}

function nearestLookaround(node: AST.Node): AST.Assertion | undefined {
  let parent = node.parent;
  while (parent !== null && parent.type !== "Assertion") parent = parent.parent;
  return parent ?? undefined;
}

/** The idiom that two neighbouring elements make, if they do. What its quantifier repeats is not checked. */
export function atomicGroupOf(first: AST.Element, second: AST.Element | undefined): AtomicGroup | undefined {
  if (first.type !== "Assertion" || first.kind !== "lookahead" || first.negate) return undefined;
  const [group, ...rest] = elementsOf(first);
  const reference = unwrapped(second);
  if (group?.type !== "CapturingGroup" || reference?.type !== "Backreference") return undefined;
  const [quantifier, more] = elementsOf(group);
  if (reference.resolved !== group || quantifier?.type !== "Quantifier" || more !== undefined) return undefined;
  // A lookbehind runs from right to left, so there the backreference comes before its group.
  return nearestLookaround(first)?.kind === "lookbehind" ? undefined : { quantifier, rest, reference };
}

/** Whether `reference` looks like a form of the idiom: its group lies in a lookahead. */
export function refersIntoLookahead({ resolved }: AST.Backreference): boolean {
  return [resolved].flat().some((group) => nearestLookaround(group)?.kind === "lookahead");
}

/** The shortest run of `chars`, or if greedy the longest, that has an allowed length and `rest` after it. */
export function atomicRun(chars: Term, { min, max, greedy }: AST.Quantifier, rest: Term): Term {
  const restAhead = { behind: false, body: rest };
  const atRest = guard(restAhead, false);
  const least = repeat(chars, min, min);
  if (!greedy) return sequence([least, repeat(sequence([guard(restAhead, true), chars]), 0, max - min), atRest]);

  const noRestWithin = (room: number): Term =>
    guard({ behind: false, body: sequence([repeat(chars, 1, room), rest]) }, true);
  if (max === Infinity) return sequence([repeat(chars, min, max), atRest, noRestWithin(Infinity)]);
  // Under an upper bound, how far to look for a longer run depends on the length so far.
  const runs = [repeat(chars, max, max)];
  for (let length = min; length < max; length++) {
    runs.push(sequence([repeat(chars, length, length), noRestWithin(max - length)]));
  }
  return sequence([choice(runs), atRest]);
}
