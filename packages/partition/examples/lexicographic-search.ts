import { ValuePartition } from "@ptdfa/partition";

/**
 * Lexicographic breadth-first search, the first step of recognising chordal graphs: the next vertex is always one
 * whose visited neighbours were visited earliest. O(n + m).
 */
export function lexicographicSearch<Vertex>(neighbours: ReadonlyMap<Vertex, readonly Vertex[]>): Vertex[] {
  const tied = new ValuePartition(neighbours.keys());
  // The sets of unvisited vertices form a linked list, best first. A set made by a split goes before the old one.
  const [previous, next] = [[-1], [-1]];
  let first = tied.setCount - 1;
  const link = (before: number, after: number): void => {
    if (before < 0) first = after;
    else next[before] = after;
    if (after >= 0) previous[after] = before;
  };
  const visited = new Set<Vertex>();
  while (first >= 0) {
    const vertex = tied.memberOf(first, 0);
    visited.add(vertex);
    tied.mark(vertex);
    if (tied.split(first) < 0) link(-1, next[first]);
    const unvisited = (neighbours.get(vertex) ?? []).filter((neighbour) => !visited.has(neighbour));
    tied.refine(unvisited, (kept, created) => {
      link(previous[kept], created);
      link(created, kept);
    });
  }
  return [...visited];
}
