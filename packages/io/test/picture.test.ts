import { AutomatonBuilder, CharSet, type CharUnit, Dfa, Nfa } from "@ptdfa/core";
import { Random, randomDfa } from "@ptdfa/testing";
import { instance } from "@viz-js/viz";
import { describe, expect, test } from "vitest";
import { toPicture } from "../src/picture/picture.js";

const viz = await instance();
const graphviz = (dot: string) => viz.renderString(dot, { format: "json0" });

const decode = (text: string) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
const groups = (svg: string, kind: string) => svg.split("\n").filter((line) => line.startsWith(`<g class="${kind}"`));
const texts = (markup: string) => Array.from(markup.matchAll(/<text[^>]*>([^<]*)<\/text>/g), (m) => decode(m[1]));
const attribute = (markup: string, name: string) => new RegExp(` ${name}="([^"]*)"`).exec(markup)?.[1] as string;

async function labelOf(symbols: (string | CharSet | null)[], unit?: CharUnit) {
  const builder = new AutomatonBuilder({ unit });
  builder.addInitial(builder.addState()).setAccepting(builder.addState());
  for (const symbol of symbols) builder.addTransition(0, symbol, 1);
  const edges = groups(await toPicture(builder.toNfa(), graphviz), "edge");
  expect(edges).toHaveLength(1);
  return texts(edges[0]).join(" ");
}

function matching(pattern: RegExp) {
  const ranges: [number, number][] = [];
  for (let code = 0; code < 0x110000; code++) {
    if (!pattern.test(String.fromCodePoint(code))) continue;
    if (ranges.at(-1)?.[1] === code - 1) ranges[ranges.length - 1][1] = code;
    else ranges.push([code, code]);
  }
  return CharSet.of(ranges);
}

/** A chain whose every state also leads back to the start, as in the search for a long word. */
function chainWithReturns(length: number) {
  const transitions = Array.from({ length }, (_, state) => [
    [state, "a", state + 1],
    [state, "b", 0],
  ]);
  return Dfa.from({ initial: 0, accepting: [length], transitions: transitions.flat() });
}

test("only where edges span many columns does Graphviz get the quick layout, whose edges pass by their labels", async () => {
  const asked: string[] = [];
  const spy = (dot: string) => asked.push(dot) && graphviz(dot);
  await toPicture(Dfa.fromWords(["a".repeat(99)]), spy);
  await toPicture(chainWithReturns(20), spy);
  const svg = await toPicture(chainWithReturns(99), spy);
  expect(asked.map((dot) => dot.includes("splines=line"))).toEqual([false, false, true]);
  expect(groups(svg, "edge")).toHaveLength(198);
  for (const edge of groups(svg, "edge")) {
    const [x, y] = ["x", "y"].map((name) => Number(attribute(edge, name)));
    const points = Array.from(attribute(edge, "d").matchAll(/([\d.]+),([\d.]+)/g));
    expect(Math.min(...points.map(([, px, py]) => Math.hypot(px - x, py - y)))).toBeLessThan(25);
  }
});

test("states run left to right, with an arrow at each start and two circles where they accept", async () => {
  const transitions = [
    ["p", "a", "r"],
    ["q", null, "r"],
  ] as const;
  const svg = await toPicture(Nfa.from({ initial: ["p", "q"], accepting: ["r"], transitions }), graphviz);
  const [p, q, r] = groups(svg, "node");
  expect([p, q, r].map(texts)).toEqual([["p"], ["q"], ["r"]]);
  expect([p, q, r].map((node) => node.match(/<ellipse/g)?.length)).toEqual([1, 1, 2]);
  expect(Number(attribute(r, "cx"))).toBeGreaterThan(Number(attribute(p, "cx")));
  expect(groups(svg, "start")).toHaveLength(2);
  expect(groups(svg, "edge").map(texts)).toEqual([["a"], ["ε"]]);
});

test("a vertical picture runs from top to bottom", async () => {
  const nodes = groups(await toPicture(Dfa.fromWords(["ab"]), graphviz, { vertical: true }), "node");
  const [xs, ys] = ["cx", "cy"].map((name) => nodes.map((node) => Number(attribute(node, name))));
  expect(xs).toEqual([xs[0], xs[0], xs[0]]);
  expect(ys[1] - ys[0]).toBeGreaterThan(36);
  expect(ys[2] - ys[1]).toBeGreaterThan(36);
});

test.each([false, true])("every arrow runs from its tail's rim to its head's (vertical: %s)", async (vertical) => {
  const random = new Random(7);
  const small = () => Dfa.fromArrays(randomDfa(random, { states: 1 + random.below(12), labels: [0, 1, 2], tags: 2 }));
  for (const dfa of [...Array.from({ length: 60 }, small), chainWithReturns(60)]) {
    const svg = await toPicture(dfa, graphviz, { vertical });
    const nodes = groups(svg, "node").map((node) => ["cx", "cy", "rx"].map((name) => Number(attribute(node, name))));
    const gap = (point: string, state: string) => {
      const [[x, y], [cx, cy, radius]] = [point.split(",").map(Number), nodes[Number(state)]];
      return Math.abs(Math.hypot(x - cx, y - cy) - radius);
    };
    const drawn = groups(svg, "edge").map((edge) => {
      const [tail, head] = [attribute(edge, "data-tail"), attribute(edge, "data-head")];
      expect(gap(attribute(edge, "d").split(/[MC]/)[1], tail)).toBeLessThan(3);
      expect(gap(attribute(edge, "points").split(" ")[0], head)).toBeLessThan(3);
      return texts(edge)[0]
        .split(", ")
        .map((symbol) => `${tail} ${symbol} ${head}`);
    });
    const expected = Array.from(dfa.transitions(), ([p, label, q]) => `${p} ${dfa.alphabet.nameOf(label)} ${q}`);
    expect(drawn.flat().sort()).toEqual(expected.sort());
  }
});

describe("an edge's label", () => {
  test.each([
    [["b", "a"], "a, b"],
    [[..."abcdx", "8", "9", "10", "11"], "8–11, a–d, x"],
    [[",", " ", "", "ε", null], 'ε, "", " ", ",", "ε"'],
    [["a\nb", "\u202e"], "a\\nb, \\u{202e}"],
  ])("lists the symbols %j", async (symbols, label) => {
    expect(await labelOf(symbols)).toBe(label);
  });

  test("counts the symbols that do not fit", async () => {
    const label = await labelOf(Array.from({ length: 500 }, (_, i) => `t${i}`));
    const [, listed, more] = /^(.*), … (\d+) more$/.exec(label) as string[];
    expect(listed.split(", ").length + Number(more)).toBe(500);
  });

  test.each([
    [/[a-z_]/u, "[_a-z]"],
    [/[^"]/u, '[^"]'],
    [/\[/u, "["],
    [/ /u, "[ ]"],
    [/\./u, "[.]"],
    [/./su, "any"],
    [/./u, "any but newline"],
    [/\+/u, "+"],
    [/\\/u, "\\"],
    [/-/u, "-"],
    [/\n/u, "\\n"],
    [/\w/u, "\\w"],
    [/\W/u, "\\W"],
    [/\d/u, "\\d"],
    [/[\w.-]/u, "[\\w\\-.]"],
    [/\P{L}/u, "\\P{L}"],
    [/\s/u, "\\s"],
    [/[^\s"]/u, '[^\\s"]'],
    [/[\p{L}\p{M}\d]/u, "[\\p{L}\\p{M}0-9]"],
    [/(?!x)\p{Ll}/u, "[a-wyz\\xb5ß-öø-ÿāăąćĉċ…]"],
  ])("words the class %s", async (pattern, label) => {
    expect(await labelOf([matching(pattern)], "codepoint")).toBe(label);
  });
});

test("an edge whose classes add up to \\w says so", async () => {
  expect(await labelOf([matching(/\d/), matching(/[a-z]/), matching(/[A-Z_]/)], "utf16")).toBe("\\w");
});

test("tags show by name, or else by number", async () => {
  const description = { initial: "p", accepting: [["q", 2] as const], transitions: [["p", "a", "q"] as const] };
  const captions = async (dfa: Dfa) => groups(await toPicture(dfa, graphviz), "node").map(texts);
  expect(await captions(Dfa.from(description))).toEqual([["p"], ["q", "tag 2"]]);
  expect(await captions(Dfa.from({ ...description, tagNames: ["x", "word"] }))).toEqual([["p"], ["q", "word"]]);
});

test.each(["<script>alert(1)</script>", '"]; x [URL="y', "&amp; ]]>", "\\N"])("%s stays text", async (name) => {
  const dfa = Dfa.from({ initial: name, accepting: [name], transitions: [[name, "a", "trap"]], tagNames: [name] });
  const svg = await toPicture(dfa, graphviz, { beforeAfter: true });
  expect(texts(groups(svg, "node")[0])).toEqual([name, name, "→ 0"]);
  const elements = new Set(Array.from(svg.matchAll(/<(\w+)/g), (match) => match[1]));
  expect([...elements].sort().join(" ")).toBe("ellipse g path polygon rect style svg text title tspan");
});

test("characters that XML cannot hold are spelt out", async () => {
  const svg = await toPicture(Dfa.from({ initial: "\0\ud800\uffff", accepting: [], transitions: [] }), graphviz);
  expect(texts(svg)).toEqual(["\\u{0}\\u{d800}\\u{ffff}"]);
});

test("before and after: merged states share a colour and a label, and dropped ones say why", async () => {
  const transitions = ["s a p", "s b q", "s c trap", "lost a p"].map((line) => line.split(" ") as never);
  const dfa = Dfa.from({ initial: "s", accepting: ["p", "q"], transitions });
  const nodes = groups(await toPicture(dfa, graphviz, { beforeAfter: true }), "node");
  expect(nodes.map((node) => texts(node).join(" "))).toEqual([
    ...["s → 0", "p → 1", "q → 1", "trap dead", "lost unreachable"],
    ...["0 ← s", "1 ← p ← q"],
  ]);
  const fills = nodes.map((node) => attribute(node, "fill"));
  expect(fills.map((fill) => fills.indexOf(fill))).toEqual([0, 1, 1, 3, 3, 0, 1]);
});

describe("before and after of a DFA", () => {
  const draw = (accepting: string[], ...lines: string[]) => {
    const transitions = lines.map((line) => line.split(" ") as never);
    return toPicture(Dfa.from({ initial: "s", accepting, transitions }), graphviz, { beforeAfter: true });
  };

  test("that is already minimal is one drawing, with its own names", async () => {
    const svg = await draw(["q"], "s b q", "s a p", "p a q");
    expect(attribute(svg, "aria-label")).toBe("Already minimal: 3 states, 3 transitions.");
    expect(groups(svg, "node").map(texts)).toEqual([["s"], ["q"], ["p"]]);
  });

  test("that accepts nothing is two drawings only if it has a transition to lose", async () => {
    expect(groups(await draw([]), "automaton")).toHaveLength(1);
    expect(groups(await draw([], "s a s"), "automaton")).toHaveLength(2);
  });
});

test("a misspelt option is refused", async () => {
  const drawing = toPicture(Dfa.fromWords(["a"]), graphviz, { beforeafter: true } as never);
  await expect(drawing).rejects.toMatchObject({ code: "INVALID_ARGUMENT", hint: "Did you mean `beforeAfter`?" });
});

test("a large automaton is refused before Graphviz is called", async () => {
  const never = () => expect.unreachable();
  await expect(toPicture(Dfa.fromWords(["a".repeat(100)]), never)).rejects.toMatchObject({ code: "SIZE_LIMIT" });
  const transitions = Array.from({ length: 400 }, (_, i) => [i % 20, i, Math.floor(i / 20)] as const);
  await expect(toPicture(Dfa.from({ initial: 0, accepting: [], transitions }), never)).rejects.toThrow("400 edges");
  expect(groups(await toPicture(Dfa.fromWords(["a".repeat(99)]), graphviz), "node")).toHaveLength(100);
});
