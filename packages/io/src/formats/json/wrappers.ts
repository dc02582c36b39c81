/** Finds the object that holds the automaton, inside whatever objects and lists wrap it. */

import { show } from "../../text/notice.js";
import { partNamed } from "../../text/vocabulary.js";
import type { JsonDocument } from "./document.js";
import { memberHint, memberRole } from "./keys.js";
import { checkType } from "./other-machines.js";
import { isBoolean, isFlat, keysIn, listMembers, type Member, namesIn, sampleAt, type Value } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import { holdsFlaggedStates } from "./state-layout.js";

const MAX_WRAPPERS = 3;
/** An object with more members that could be wrappers is a table of states. */
const MAX_CANDIDATES = 100;
const SMALL_SAMPLE = 100;

const TUPLE = ["states", "alphabet", "transitions", "start", "accepting"];

/** The parts that the keys of these members name or hint at. */
function partsAmong(members: readonly Member[]): Set<string> {
  const parts = members.slice(0, MAX_CANDIDATES).map(({ key, kind }) => {
    const part = isBoolean(kind) ? undefined : (memberRole(key) ?? memberHint(key));
    // An object under such a key is a state that is called so.
    if (part === "start" || part === "tupleStart") return kind === OBJECT ? "" : "start";
    const isScalar = kind !== OBJECT && kind !== ARRAY;
    return (part === "states" || part === "transitions") && isScalar ? "" : (part ?? "");
  });
  return new Set(parts);
}

function isAutomaton(parts: ReadonlySet<string>): boolean {
  return (
    parts.has("states") ||
    (parts.has("transitions") && ["start", "accepting", "alphabet"].some((part) => parts.has(part)))
  );
}

/** Whether the members name the transitions, the states, the accepting ones, two other parts, or a start that recurs. */
export function namesParts({ json, startNames }: JsonDocument, members: readonly Member[]): boolean {
  const some = members.slice(0, MAX_CANDIDATES);
  const parts = new Set(some.map(({ key }) => partNamed(key) ?? /^(?:tape|stack)/.exec(key)?.[0]).filter(Boolean));
  const namesBody = some.some(({ key }) => /^(?:transition|delta$|δ$|states$)/i.test(key));
  if (namesBody || parts.size >= 2 || parts.has("accepting")) return true;
  const values = some.map((member) => sampleAt(json, member));
  const nested = values.filter((value) => !isFlat(value));
  const names = nested.flatMap((value) => [value.key, ...keysIn(value), ...namesIn(value)]);
  return names.some((name) => startNames.has(name)) || holdsFlaggedStates({ ...values[0], items: values });
}

/** The members of the automaton, given a list that is the whole file. */
export function unwrapList(document: JsonDocument, at: number): Member[] {
  const { json, context } = document;
  const sample = sampleAt(json, { at });
  const first = sample.items[0];
  if (sample.items.length === TUPLE.length && sample.items[3].kind === "name" && first.kind === "list") {
    context.assume("roles", `the list is the five-tuple of ${TUPLE.join(", ")}`);
    return sample.items.map((item, i) => ({ key: TUPLE[i], keyAt: item.at, at: item.at, kind: json.seek(item.at) }));
  }
  if (first?.kind !== "object" || holdsFlaggedStates(sample)) {
    return [{ key: holdsFlaggedStates(sample) ? "states" : "edges", keyAt: at, at, kind: ARRAY }];
  }
  json.at = first.at;
  const members = listMembers(json);
  const hasSecond = json.next(ARRAY);
  const isFlatObject = members.every(({ kind }) => kind !== OBJECT && kind !== ARRAY);
  if (isFlatObject || (hasSecond && !isAutomaton(partsAmong(members))))
    return [{ key: "edges", keyAt: at, at, kind: ARRAY }];
  if (hasSecond) throw context.severalAutomata(json.at);
  context.note("wrapper", "the automaton is the only item of a list");
  return members;
}

/** Goes into a wrapper such as `{"dfa": {...}}` or `{"automata": [{...}]}`, if there is one. */
export function unwrap(document: JsonDocument, outer: Member[], depth = 0): Member[] {
  const { json, context } = document;
  const outerParts = partsAmong(outer);
  if (depth === MAX_WRAPPERS || outerParts.has("start")) return outer;
  const holdsObject = ({ kind, at }: Member): boolean => kind === OBJECT || json.firstItem(at) === OBJECT;
  const candidates = outer.filter((member) => memberRole(member.key) === undefined && holdsObject(member));
  if (candidates.length > MAX_CANDIDATES) return outer;
  const values = outer.slice(0, MAX_CANDIDATES).map((member) => sampleAt(json, member, SMALL_SAMPLE));
  const objects = values.filter(({ kind }) => kind === "object");
  if (objects.length > 1 && holdsFlaggedStates({ ...objects[0], items: objects })) return outer;
  const named = new Set(values.filter(isFlat).flatMap(namesIn));
  const isAlone = candidates.length === 1 && !outerParts.has("states") && !outerParts.has("transitions");
  const wrapped = candidates.flatMap((member) => {
    if (json.seek(member.at) === ARRAY) json.enter(ARRAY);
    const members = listMembers(json);
    const secondAt = member.kind === ARRAY && json.next(ARRAY) ? json.at : undefined;
    const parts = partsAmong(members);
    if (isTableOf(named, sampleAt(json, member, SMALL_SAMPLE), members)) return [];
    const hasFlags = members.some(({ kind }) => isBoolean(kind));
    const nests = members.some(({ kind }) => kind === OBJECT || (kind === ARRAY && secondAt === undefined));
    // A lone object that nests is a wrapper even if its keys are not known. A list must also have no sign beside it.
    const isSoleItem = !outerParts.has("accepting") && secondAt === undefined;
    const isPlainWrapper = nests && !hasFlags && (member.kind === OBJECT || isSoleItem);
    const wraps = isAutomaton(parts) || (isAlone && (isPlainWrapper || (isSoleItem && parts.has("transitions"))));
    return wraps ? [{ member, members, secondAt }] : [];
  });
  if (wrapped.length === 0) return outer;
  const [{ member, members, secondAt = wrapped[1]?.member.keyAt }] = wrapped;
  if (secondAt !== undefined) throw context.severalAutomata(secondAt);
  for (const other of outer) if (memberRole(other.key) === "type") checkType(context, sampleAt(json, other));
  context.note("wrapper", `the automaton is under the key ${show(member.key)}`);
  // An outer part that the inner object lacks still counts, as an alphabet beside the wrapper does.
  const inner = unwrap(document, members, depth + 1);
  const innerParts = partsAmong(inner);
  const isShared = ({ key }: Member): boolean =>
    ["alphabet", "accepting", "epsilon"].some(
      (part) => part === (memberRole(key) ?? memberHint(key)) && !innerParts.has(part),
    );
  const beside = outer.filter((other) => other !== member);
  // An editor may keep its own copy of the states and transitions there.
  const isCopy = ({ key }: Member): boolean => memberRole(key) === "states" || memberRole(key) === "transitions";
  for (const other of beside) if (!isShared(other) && !isCopy(other)) document.outside.push(other);
  return [...inner, ...beside.filter(isShared)];
}

/** Whether a value has no parts of its own and mentions a name that stands beside it, as a table of transitions does. */
function isTableOf(named: ReadonlySet<string>, value: Value, members: readonly Member[]): boolean {
  const parts = partsAmong(members);
  if (parts.has("start") && parts.has("accepting")) return false;
  if (members.some(({ key }) => key.length > 2 && partNamed(key) === "transitions")) return false;
  if (value.items.some(holdsFlaggedStates)) return false;
  return [...keysIn(value), ...namesIn(value)].some((name) => named.has(name));
}

/** Lifts out the members of a group that holds the start, as in `{"states": {"all": [...], "initial": "p"}}`. */
export function ungroup(document: JsonDocument, members: Member[]): Member[] {
  const { json, context } = document;
  if (members.length > MAX_CANDIDATES || partsAmong(members).has("start") || !context.mayAssume("roles"))
    return members;
  const hasTransitions = partsAmong(members).has("transitions");
  const group = members.find((member) => {
    if (member.kind !== OBJECT || (memberRole(member.key) ?? memberHint(member.key)) === "transitions") return false;
    const { items } = sampleAt(json, member);
    const isStart = ({ key, kind }: (typeof items)[0]): boolean =>
      memberRole(key) === "start" && kind !== "flag" && kind !== "object";
    return (hasTransitions || partsAmong(members).has("states")) && items.some(isStart);
  });
  if (!group) return members;
  document.infer(group.key, "parts of the automaton");
  json.at = group.at;
  return [...members.filter((member) => member !== group), ...listMembers(json)];
}
