/**
 * The fast path for large files. After its states, a line has one of a few endings, such as "\ta\ta\n". Once the
 * general parser has read a line, any other with the same ending means the same, so a trie of endings reads it.
 */

import type { Edges } from "../../reading/raw-automaton.js";
import * as Byte from "../../text/byte.js";
import type { StateCodes } from "./state-codes.js";

/** A node takes 1 KB of address space, so there is at most one for so many bytes of input. */
const [MAX_NODES, BYTES_PER_NODE] = [2 ** 16, 128];
/** More digits could overflow. */
const MAX_DIGITS = 9;

/** The roots for what follows the two states of an arc, and the one state of any other line. 0 is no node. */
const [ARC, FINAL] = [1, 2];

export class KnownLines {
  readonly #bytes: Uint8Array;
  readonly #edges: Edges;
  readonly #codes: StateCodes;
  /** Past the last line break, so that no loop over a line needs another bound. */
  readonly #end: number;
  readonly #capacity: number;
  /**
   * By byte × capacity + node: the next node, or at a line break the complement of the arc's label or the state's tag.
   * Files use few bytes, and the memory of the others is never touched.
   */
  readonly #trie: Int32Array;
  #nodeCount = FINAL + 1;
  /** Of the line at which `read` stopped: its root or 0, and the offset of its ending. */
  #root = 0;
  #ending = 0;

  constructor(bytes: Uint8Array, edges: Edges, codes: StateCodes) {
    this.#bytes = bytes;
    this.#edges = edges;
    this.#codes = codes;
    this.#end = bytes.lastIndexOf(Byte.NEWLINE) + 1;
    this.#capacity = Math.min(MAX_NODES, FINAL + 1 + Math.floor(bytes.length / BYTES_PER_NODE));
    this.#trie = new Int32Array(256 * this.#capacity);
  }

  /** Reads lines from the offset `from`, and gives that of the first which it does not know. */
  read(from: number): number {
    const bytes = this.#bytes;
    const trie = this.#trie;
    const capacity = this.#capacity;
    const end = this.#end;
    const codes = this.#codes;
    const { limit, seen } = codes;
    const edges = this.#edges;
    const tails = edges.tails.items;
    const labels = edges.labels.items;
    const heads = edges.heads.items;
    const places = edges.places.items;
    let { count } = edges;
    let { highest } = codes;
    let line = from;
    let root = 0;
    let ending = 0;
    // As an unsigned number, a byte below "0" is huge, so one comparison finds a digit.
    while (line < end && count < tails.length) {
      let at = line;
      let tail = 0;
      for (let digit = bytes[at] - Byte.DIGIT_ZERO; digit >>> 0 < 10; digit = bytes[++at] - Byte.DIGIT_ZERO)
        tail = (10 * tail + digit) | 0;
      const separator = bytes[at];
      let next = separator === Byte.TAB || separator === Byte.SPACE ? at + 1 : at;
      let head = 0;
      for (let digit = bytes[next] - Byte.DIGIT_ZERO; digit >>> 0 < 10; digit = bytes[++next] - Byte.DIGIT_ZERO)
        head = (10 * head + digit) | 0;
      const isArc = next > at + 1 && bytes[next] === separator;
      const fits = at > line && at - line <= MAX_DIGITS && next - at <= MAX_DIGITS + 1 && tail < limit && head < limit;
      root = fits ? (isArc ? ARC : FINAL) : 0;
      ending = isArc ? next : at;
      let node = root;
      for (at = ending; node > 0; at++) node = trie[bytes[at] * capacity + node];
      if (node === 0) break;
      seen[tail >> 5] |= 1 << tail;
      highest = Math.max(highest, tail, isArc ? head : 0);
      if (isArc) {
        seen[head >> 5] |= 1 << head;
        tails[count] = tail;
        labels[count] = ~node;
        heads[count] = head;
        places[count++] = line;
      } else codes.setTag(tail, ~node);
      line = at;
      root = 0;
    }
    edges.setCount(count);
    codes.highest = highest;
    this.#root = root;
    this.#ending = ending;
    return line;
  }

  /** Says that the line at which `read` stopped is an arc with the label `value`, or gives a state that tag. */
  learn(isArc: boolean, value: number): void {
    if (this.#root !== (isArc ? ARC : FINAL)) return;
    const bytes = this.#bytes;
    const trie = this.#trie;
    let node = this.#root;
    for (let at = this.#ending; bytes[at] !== Byte.NEWLINE; at++) {
      const slot = bytes[at] * this.#capacity + node;
      if (trie[slot] === 0) {
        if (this.#nodeCount === this.#capacity) return;
        trie[slot] = this.#nodeCount++;
      }
      node = trie[slot];
    }
    trie[Byte.NEWLINE * this.#capacity + node] = ~value;
  }
}
