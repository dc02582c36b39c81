/** Writes YAML's tree as JSON. Aliases and merges are spelt out, a set becomes a list, and every key a string. */
import { IntList } from "@ptdfa/core/internal";
import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from "yaml";
import type { ReadContext } from "../../reading/context.js";
import { ByteList } from "../../text/bytes.js";
import { show } from "../../text/notice.js";
import { MAX_DEPTH } from "../../text/source.js";

type Node = ParsedNode | null;
type Value = Exclude<ParsedNode, Alias>;
type Entry = Pair<Node, Node>;

/** The steps of work that a node costs once an alias repeats it. */
const COST_OF_COPY = 64;

export function isNull(node: Node): boolean {
  return node === null || (isScalar(node) && constantOf(node) === "null");
}

/** The JSON of a scalar that is null, a boolean or an integer. */
function constantOf({ type, value, tag }: Scalar): string | undefined {
  if (type !== "PLAIN" || tag?.endsWith(":str")) return undefined;
  const text = String(value ?? "");
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return "null";
  return /^(?:[tT]rue|TRUE|[fF]alse|FALSE|0|-?[1-9]\d*)$/.test(text) ? text.toLowerCase() : undefined;
}

/** Whether a mapping is `{p, q}`, or is tagged as a set. */
function isSet({ items, flow, tag }: YAMLMap.Parsed): boolean {
  return tag?.endsWith(":set") || (flow === true && items.length > 0 && items.every(({ value }) => value === null));
}

function keysOf({ items }: YAMLMap.Parsed): Node[] {
  return items.map(({ key }) => key);
}

export class JsonWriter {
  readonly json = new ByteList();
  readonly #context: ReadContext;
  /** What is written from starts[i] on stands for the YAML at origins[i]. */
  readonly #starts = new IntList();
  readonly #origins = new IntList();
  readonly #anchors = new Map<string, Value>();
  /** An anchor may be defined again, so each alias keeps the node that it meant where it stood. */
  readonly #targets = new Map<Alias, Value>();
  /** The start of the furthest node so far. One before it is a copy. */
  #furthest = 0;

  constructor(context: ReadContext) {
    this.#context = context;
  }

  /** The index in the YAML of what is at this offset in the JSON. */
  originOf(at: number): number {
    return this.#origins.items[this.#starts.view().findLastIndex((start) => start <= at)];
  }

  write(given: Node, depth: number): void {
    const node = this.#enter(given, depth);
    if (node === null) this.json.appendText("null");
    else if (isScalar(node)) this.json.appendText(constantOf(node) ?? JSON.stringify(String(node.value)));
    else if (isSeq(node)) this.#writeList(node.items, depth);
    else if (isSet(node)) this.#writeList(keysOf(node), depth);
    else this.#writeObject(node, depth);
  }

  #writeList(items: readonly Node[], depth: number): void {
    this.json.appendText("[");
    for (const [i, item] of items.entries()) {
      if (i > 0) this.json.appendText(",");
      this.write(item, depth + 1);
    }
    this.json.appendText("]");
  }

  #writeObject(map: YAMLMap.Parsed, depth: number): void {
    this.json.appendText("{");
    this.#writeEntries(map.items, new Set(), depth);
    this.json.appendText("}");
  }

  /** Entries that `<<` merges in yield to those of the mapping itself, and to earlier ones. */
  #writeEntries(entries: readonly Entry[], taken: Set<string>, depth: number): void {
    const isMerge = ({ key }: Entry): boolean => isScalar(key) && key.type === "PLAIN" && key.value === "<<";
    const overridden = new Set(taken);
    for (const entry of entries) {
      if (isMerge(entry)) continue;
      const key = this.#keyOf(entry.key, depth + 1);
      if (overridden.has(key)) continue;
      this.json.appendText(`${JSON.stringify(key)}:`);
      this.write(entry.value, depth + 1);
      this.json.appendText(",");
      taken.add(key);
    }
    for (const { key, value } of entries.filter(isMerge)) {
      const list = this.#enter(value, depth + 1);
      const items = isSeq(list) ? list.items : [list];
      for (const map of items.map((item) => this.#enter(item, depth + 1))) {
        if (!isMap(map)) throw this.#context.error("SYNTAX", "expected a mapping to merge", key?.range[0]);
        this.#writeEntries(map.items, taken, depth + 1);
      }
    }
  }

  /** A key such as `[p, a]` becomes the pair `p,a`, or `["p","a,b"]` if a part has a comma, a bracket or a space. */
  #keyOf(given: Node, depth: number): string {
    const node = this.#enter(given, depth);
    if (node === null || isNull(node)) return "";
    if (isScalar(node)) return String(node.value);
    if (isMap(node)) throw this.#context.error("SYNTAX", "expected a name or a pair as the key", node.range[0]);
    const parts = node.items.map((item) => this.#keyOf(item, depth + 1));
    return parts.length === 2 && /[,(\s]/.test(parts.join("")) ? JSON.stringify(parts) : parts.join(",");
  }

  /** Notes where the node stands, and gives it, or what it is an alias of. */
  #enter(node: Node, depth: number): Value | null {
    if (node === null) return null;
    const context = this.#context;
    const [at] = node.range;
    if (depth > MAX_DEPTH) throw context.tooDeep(at);
    if (at < this.#furthest) context.budget.spend(COST_OF_COPY, "spelling out aliases");
    this.#starts.push(this.json.length);
    this.#origins.push(at);
    const isFirstVisit = at >= this.#furthest;
    this.#furthest = Math.max(this.#furthest, at);
    if (!isAlias(node)) {
      if (node.anchor && isFirstVisit) this.#anchors.set(node.anchor, node);
      return node;
    }
    const target = this.#targets.get(node) ?? this.#anchors.get(node.source);
    if (target === undefined) {
      const hint = "If the star is a part of a name, put the name in quotes.";
      throw context.error("SYNTAX", `there is no anchor for the alias ${show(`*${node.source}`)}`, at, hint);
    }
    this.#targets.set(node, target);
    return target;
  }
}
