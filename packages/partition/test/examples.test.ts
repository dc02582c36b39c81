import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { refineColours } from "../examples/colour-refinement.js";
import { lexicographicSearch } from "../examples/lexicographic-search.js";

function* randomGraphs(seed) {
  const random = new Random(seed);
  for (let i = 0; i < 400; i++) {
    const neighbours = Array.from({ length: random.below(16) }, () => []);
    const density = random.pick([0.08, 0.15, 0.5, 0.9]);
    for (let u = 0; u < neighbours.length; u++) {
      for (let v = 0; v < u; v++) {
        if (!random.chance(density)) continue;
        neighbours[u].push(v);
        neighbours[v].push(u);
      }
    }
    yield neighbours;
  }
}

const firstWithSame = (keys) => keys.map((key) => keys.indexOf(key));

test("colour refinement agrees with recolouring every vertex round by round", () => {
  for (const neighbours of randomGraphs(1)) {
    let colours = neighbours.map(() => 0);
    for (const _ of neighbours) {
      colours = firstWithSame(neighbours.map((around, v) => `${colours[v]}:${around.map((u) => colours[u]).sort()}`));
    }
    const refined = refineColours(neighbours);
    expect(firstWithSame(neighbours.map((_, vertex) => refined.setOf(vertex)))).toEqual(colours);
  }
});

test("lexicographic search always visits a vertex with the greatest label", () => {
  for (const neighbours of randomGraphs(2)) {
    const order = lexicographicSearch(new Map(neighbours.entries()));
    expect(order.toSorted((a, b) => a - b)).toEqual([...neighbours.keys()]);
    for (let i = 0; i < order.length; i++) {
      const visited = order.slice(0, i);
      const labels = order.slice(i).map((v) => visited.map((u) => +neighbours[v].includes(u)).join(""));
      expect(labels[0]).toBe(labels.toSorted().at(-1));
    }
  }
});
