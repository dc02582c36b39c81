/** A look at values before they are read: the members of an object, and the first part of a value as a tree. */
import { PtdfaError } from "@ptdfa/core";
import { ARRAY, type JsonScanner, OBJECT } from "./scanner.js";

export interface Value {
  readonly kind: "name" | "flag" | "null" | "list" | "object";
  /** Its key, if it stands in an object. */
  readonly key: string;
  readonly at: number;
  /** The text of a name, which is a string or a number, or of a flag. */
  readonly text: string;
  /** The items of a list, or the members of an object. */
  readonly items: Value[];
  /** Set on the root of a sample that does not hold the whole value. */
  readonly isCut?: boolean;
}

/** How many values a sample holds. */
const SAMPLE_SIZE = 2000;
/** No shape of automaton nests deeper. */
const SAMPLE_DEPTH = 6;

/** A sample of the value at an offset, in time that does not grow with the value's width. The cursor stays. */
export function sampleAt(json: JsonScanner, { at, key = "" }: { at: number; key?: string }, size = SAMPLE_SIZE): Value {
  const cursor = json.at;
  const found: Value[] = [];
  let left = size;
  const add = (siblings: Value[], ownKey: string, depth: number): void => {
    left--;
    const byte = json.peek();
    if (byte !== ARRAY && byte !== OBJECT) {
      siblings.push(readScalar(json, ownKey));
      return;
    }
    const items: Value[] = [];
    siblings.push({ kind: byte === ARRAY ? "list" : "object", key: ownKey, at: json.at, text: "", items });
    if (depth === SAMPLE_DEPTH) json.skip();
    else {
      for (let more = json.enter(byte); more; more = left > 0 && json.next(byte)) {
        add(items, byte === OBJECT ? json.keyText() : "", depth + 1);
      }
    }
  };
  try {
    json.at = at;
    add(found, key, 0);
  } catch (error) {
    // If the value matters, the fault is met again when it is read.
    if (!(error instanceof PtdfaError)) throw error;
  }
  json.at = cursor;
  const [value = { kind: "null", key, at, text: "", items: [] }] = found;
  // The last item may have been cut short.
  if (left <= 0 && value.items.length > 1) value.items.pop();
  return { ...value, isCut: left <= 0 };
}

function readScalar(json: JsonScanner, key: string): Value {
  const { at } = json;
  const constant = json.constant();
  if (constant === undefined) return { kind: "name", key, at, text: json.text(), items: [] };
  return { kind: constant === null ? "null" : "flag", key, at, text: String(constant ?? ""), items: [] };
}

/** Whether the value is a name or a list of names. */
export function isFlat({ kind, items }: Value): boolean {
  return kind === "name" || (kind === "list" && items.every((item) => item.kind === "name" || item.kind === "null"));
}

export function isFlatOrNull(value: Value): boolean {
  return value.kind === "null" || isFlat(value);
}

/** The items of a list, or else the value itself. */
export function oneOrMany(value: Value): Value[] {
  return value.kind === "list" ? value.items : [value];
}

/** The names among the values, at any depth. */
export function namesIn(value: Value): string[] {
  return value.kind === "name" ? [value.text] : value.items.flatMap(namesIn);
}

/** The keys, at any depth. */
export function keysIn({ kind, items }: Value): string[] {
  return items.flatMap((item) => (kind === "object" ? [item.key, ...keysIn(item)] : keysIn(item)));
}

/** For objects that are alike, the values under each key. */
export function fieldsOf(objects: readonly Value[]): Map<string, Value[]> {
  const fields = new Map<string, Value[]>();
  for (const member of objects.flatMap(({ items }) => items)) {
    if (!fields.has(member.key)) fields.set(member.key, []);
    fields.get(member.key)?.push(member);
  }
  return fields;
}

/** A key of an object, and where its value is. */
export interface Member {
  readonly key: string;
  readonly keyAt: number;
  readonly at: number;
  /** The value's first byte. */
  readonly kind: number;
}

/** Lists the members of the object at the cursor, repeated ones too, and moves past it. */
export function listMembers(json: JsonScanner): Member[] {
  const members: Member[] = [];
  for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
    const keyAt = json.at;
    members.push({ key: json.keyText(), keyAt, kind: json.peek(), at: json.at });
    json.skip();
  }
  return members;
}

/** Whether a value that begins with this byte is true or false. */
export function isBoolean(kind: number): boolean {
  return "tTfF".includes(String.fromCharCode(kind));
}
