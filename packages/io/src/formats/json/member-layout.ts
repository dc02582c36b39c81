/** Which member of the automaton's object plays which part, as far as that must be known before it is read. */

import { FOREIGN_ROLES } from "../../reading/roles.js";
import type { JsonDocument } from "./document.js";
import { memberHint, memberRole } from "./keys.js";
import { checkForeign, checkType } from "./other-machines.js";
import { isBoolean, isFlat, keysIn, type Member, namesIn, sampleAt, type Value } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import { holdsFlaggedStates } from "./state-layout.js";
import { partsOf } from "./strings.js";

type Part = "start" | "accepting" | "states" | "alphabet" | "transitions";

export type MemberLayout = Partial<Record<Part, Member>> & {
  /** The members that are states themselves, as in `{"start": "p", "p": {"a": "q"}}`. */
  readonly keyedStates: Member[];
  /** The members that have no role yet. */
  readonly unknown: Set<Member>;
};

/** How many members are compared with each other. An automaton that has more has them as its states. */
const SAMPLE_MEMBERS = 50;

export function inferMemberLayout(document: JsonDocument, members: Member[]): MemberLayout {
  const { json, context } = document;
  const layout: MemberLayout = { keyedStates: [], unknown: new Set() };
  const isStateKeyed = !members.some((member) => isBody(document, member)) && keysAreStates(document, members);
  let tupleStart: Member | undefined;
  for (const member of members) {
    if (isStateKeyed && member.kind === OBJECT) {
      layout.keyedStates.push(member);
      continue;
    }
    const role = memberRole(member.key);
    // Some textbooks call the transitions f.
    const isFunction = member.key === "f" && holdsTransitions(sampleAt(json, member));
    if (role === undefined || isFunction || (role === "tupleStart" && member.kind === OBJECT))
      layout.unknown.add(member);
    else if (role === "type") checkType(context, sampleAt(json, member));
    else if (role in FOREIGN_ROLES) checkForeign(context, sampleAt(json, member));
    else {
      const earlier = role === "tupleStart" ? tupleStart : layout[role as Part];
      if (earlier) document.checkRepeat(earlier.at, member.at, member.key);
      if (role === "tupleStart") tupleStart = member;
      else layout[role as Part] = member;
    }
  }
  if (tupleStart) layout.start ??= tupleStart;
  for (const flag of ["start", "accepting"] as const) if (layout[flag]) document.listedFlags.add(flag);
  for (const member of layout.unknown) checkForeign(context, sampleAt(json, member));
  for (const member of [layout.start, layout.accepting, ...layout.unknown]) {
    if (!member || (layout.unknown.has(member) && !/^(?:start|accepting)$/.test(memberHint(member.key) ?? "")))
      continue;
    const isStart = member === layout.start || memberHint(member.key) === "start";
    for (const name of namesIn(sampleAt(json, member))) {
      document.markedNames.add(name);
      if (isStart) document.startNames.add(name);
    }
  }
  // After a subset construction each state is a list, and so the states or the accepting ones are a list of lists.
  const nests = (member: Member | undefined): boolean => member !== undefined && json.firstItem(member.at) === ARRAY;
  document.hasSetNames = layout.start?.kind === ARRAY && (nests(layout.states) || nests(layout.accepting));
  if (context.mayAssume("roles")) inferDeclarations(document, layout);
  return layout;
}

/** Whether the member holds the transitions or the states, and is not itself a state that is called Q or delta. */
function isBody({ json }: JsonDocument, { key, kind, at }: Member): boolean {
  const role = memberRole(key) ?? (/trans/i.test(key) && memberHint(key));
  if (role !== "transitions" && role !== "states") return false;
  if (kind !== OBJECT) return kind === ARRAY && (role === "transitions" || json.firstItem(at) === OBJECT);
  json.at = at;
  if (!json.enter(OBJECT)) return key.length > 1;
  json.skipKey();
  const first = json.peek();
  return role === "states" ? first === OBJECT || (key.length > 1 && first === ARRAY) : !isBoolean(first);
}

/** Whether the objects among the members are states: one is named as a value, or has a flag, or none is a table. */
function keysAreStates(document: JsonDocument, members: readonly Member[]): boolean {
  const sample = members.slice(0, SAMPLE_MEMBERS).map((member) => sampleAt(document.json, member));
  const objects = sample.filter(({ kind }) => kind === "object");
  const named = new Set(sample.flatMap(namesIn));
  if (objects.some(({ key }) => named.has(key)) || holdsFlaggedStates({ ...sample[0], items: objects })) return true;
  return members.length > SAMPLE_MEMBERS || !sample.some((value) => isRelation(value) || holdsFlaggedStates(value));
}

/** Whether the value has one of the shapes of transitions. */
export function isRelation({ kind, items }: Value): boolean {
  if (items.length === 0) return false;
  if (kind === "list") return items.every((item) => item.items.length > 0 || partsOf(item.text).length >= 3);
  return (
    items.every((item) => item.kind !== "flag") &&
    items.some(
      (item) => !isFlat(item) || item.kind === "list" || /\w,\w/.test(item.key) || partsOf(item.key).length === 2,
    )
  );
}

function holdsTransitions(value: Value): boolean {
  return (
    isRelation(value) && value.items.some((item) => item.kind === "object" || item.items.length > 2 || item.key !== "")
  );
}

/** Gives a member its part. */
export function assign(document: JsonDocument, layout: MemberLayout, part: Part, member: Member): void {
  layout[part] = member;
  layout.unknown.delete(member);
  const titles = { start: "the start", accepting: "the accepting states" };
  document.infer(member.key, part === "start" || part === "accepting" ? titles[part] : `the ${part}`);
}

/** The alphabet and the states, where a key hints at them or the states have flags. Others are found afterwards. */
function inferDeclarations(document: JsonDocument, layout: MemberLayout): void {
  for (const member of layout.unknown) {
    const value = sampleAt(document.json, member);
    const hint = memberHint(member.key);
    const listsSymbols =
      hint === "alphabet" && isFlat(value) && (value.kind === "list" || /al(ph|f)ab/i.test(member.key));
    const listsStates = holdsFlaggedStates(value) || (hint === "states" && holdsAllMarked(document, value));
    const isOutputs = /\bout|salida|saida/i.test(member.key);
    if (listsSymbols && !layout.alphabet && !isOutputs) assign(document, layout, "alphabet", member);
    else if (listsStates && !layout.states) assign(document, layout, "states", member);
  }
}

function holdsAllMarked({ markedNames }: JsonDocument, value: Value): boolean {
  const names = new Set([...namesIn(value), ...keysIn(value)]);
  return value.items.length > 0 && markedNames.size > 0 && [...markedNames].every((name) => names.has(name));
}

/** The unknown member that holds the transitions: it has their shape, and mentions a name that another member has. */
export function inferTransitions(document: JsonDocument, layout: MemberLayout): void {
  const { json, context } = document;
  const sample = [...layout.unknown]
    .slice(0, SAMPLE_MEMBERS)
    .map((member) => ({ member, value: sampleAt(json, member) }));
  const listed = new Set(sample.flatMap(({ value }) => (isFlat(value) && !isRelation(value) ? namesIn(value) : [])));
  const isKnown = (name: string): boolean => listed.has(name) || document.isState(name);
  const candidates = sample.filter(({ member, value }) => {
    const hint = memberHint(member.key);
    if (hint === "transitions") return value.items.length > 0;
    if ((hint !== undefined && hint !== "states" && member.key !== "f") || !isRelation(value)) return false;
    return [...namesIn(value), ...keysIn(value)].some((name) => isKnown(name) || partsOf(name).some(isKnown));
  });
  const hinted = candidates.filter(({ member }) => memberHint(member.key) === "transitions");
  const [first, ...others] = (hinted.length > 0 ? hinted : candidates).map(({ member }) => member);
  if (!first || !context.mayAssume("roles")) return;
  if (others.length > 0) {
    const keys = [first, ...others].map(({ key }) => key);
    throw document.ambiguousKeys(keys, "the transitions", "transitions", others[0].keyAt);
  }
  assign(document, layout, "transitions", first);
}
