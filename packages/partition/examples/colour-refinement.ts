import { Partition } from "@ptdfa/partition";

/**
 * Colour refinement of an undirected graph: the coarsest classes in which all vertices of one class have equally
 * many neighbours in each class. No automorphism moves a vertex out of its class. O((n + m) lg n).
 */
export function refineColours(neighbours: readonly (readonly number[])[]): Partition {
  const colours = new Partition(neighbours.length);
  const waiting = new Set(neighbours.length > 0 ? [0] : []);
  // Once a colour has been used, counts in its larger half follow from those in the smaller.
  const schedule = (kept: number, created: number, smaller: number): void => {
    waiting.add(waiting.has(kept) ? created : smaller);
  };
  for (const colour of waiting) {
    waiting.delete(colour);
    // moreThan[k] holds the vertices with more than k neighbours of this colour.
    const moreThan: number[][] = [];
    const counts = new Map<number, number>();
    for (const vertex of colours.membersOf(colour).flatMap((member) => neighbours[member])) {
      const count = counts.get(vertex) ?? 0;
      counts.set(vertex, count + 1);
      moreThan[count] ??= [];
      moreThan[count].push(vertex);
    }
    for (const subset of moreThan) colours.refine(subset, schedule);
  }
  return colours;
}
