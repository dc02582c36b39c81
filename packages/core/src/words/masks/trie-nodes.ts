import { sortPairs } from "../../memory/sort-pairs.js";
import type { Tokens } from "./tokens.js";

export const NONE = -1;
export const ROOT = 0;

/** The prefix tree of a vocabulary. Nodes are numbered breadth first from the root, so siblings lie side by side. */
export interface TrieNodes {
  /** The children of node v are firstChild[v]..firstChild[v + 1]-1. */
  readonly firstChild: Int32Array;
  /** For each node, the byte that enters it. */
  readonly entering: Uint8Array;
  /** For each node, a token that ends there; and for each token, another with the same bytes. Or `NONE`. */
  readonly tokenAt: Int32Array;
  readonly nextEqual: Int32Array;
}

/** In sorted order, each token adds a node for every byte past those that it shares with the one before. Linear. */
export function buildNodes(tokens: Tokens): TrieNodes {
  const { count, bytes, starts } = tokens;
  const order = sortTokens(tokens);
  const shared = order.map((id, i) => (i === 0 ? 0 : sharedLength(tokens, order[i - 1], id)));
  const nextNode = firstNodes(tokens, order, shared);
  const nodeCount = nextNode[nextNode.length - 1];
  const firstChild = new Int32Array(nodeCount + 1);
  const entering = new Uint8Array(nodeCount);
  const tokenAt = new Int32Array(nodeCount).fill(NONE);
  const nextEqual = new Int32Array(count);
  firstChild[nextNode[0]++] = 1;
  firstChild[nodeCount] = nodeCount;
  order.forEach((id, i) => {
    const length = starts[id + 1] - starts[id];
    for (let depth = shared[i] + 1; depth <= length; depth++) {
      const node = nextNode[depth]++;
      entering[node] = bytes[starts[id] + depth - 1];
      firstChild[node] = nextNode[depth + 1];
    }
    const last = nextNode[length] - 1;
    nextEqual[id] = tokenAt[last];
    tokenAt[last] = id;
  });
  return { firstChild, entering, tokenAt, nextEqual };
}

/** The ids in dictionary order, by a radix sort from the first byte on. */
function sortTokens({ count, bytes, starts }: Tokens): Int32Array {
  const order = new Int32Array(count).map((_, id) => id);
  const keys = new Int32Array(count);
  // Parts of `order` whose tokens are alike up to `depth`.
  const parts = [{ from: 0, to: count, depth: 0 }];
  for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
    const { from, to, depth } = part;
    for (let i = from; i < to; i++) {
      const at = starts[order[i]] + depth;
      keys[i] = at < starts[order[i] + 1] ? bytes[at] : NONE;
    }
    sortPairs(keys, order, from, to);
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && keys[end] === keys[start]) end++;
      if (end - start > 1 && keys[start] !== NONE) parts.push({ from: start, to: end, depth: depth + 1 });
    }
  }
  return order;
}

function sharedLength({ bytes, starts }: Tokens, one: number, other: number): number {
  const most = Math.min(starts[one + 1] - starts[one], starts[other + 1] - starts[other]);
  let length = 0;
  while (length < most && bytes[starts[one] + length] === bytes[starts[other] + length]) length++;
  return length;
}

/** The number of the first node at each depth, and after those the number of nodes. */
function firstNodes({ starts }: Tokens, order: Int32Array, shared: Int32Array): Int32Array {
  const longest = order.reduce((most, id) => Math.max(most, starts[id + 1] - starts[id]), 0);
  const first = new Int32Array(longest + 2);
  first[1] = 1;
  order.forEach((id, i) => {
    for (let depth = shared[i] + 1; depth <= starts[id + 1] - starts[id]; depth++) first[depth + 1]++;
  });
  for (let depth = 1; depth < first.length; depth++) first[depth] += first[depth - 1];
  return first;
}
