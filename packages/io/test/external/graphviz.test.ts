import { CharSet, ClassAlphabet, Dfa } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { BACK, DOUBLE, POINT, UNSET } from "../../src/formats/dot/attributes.js";
import { parseDot } from "../../src/formats/dot/parser.js";
import { read, write } from "../../src/index.js";
import { ReadContext } from "../../src/reading/context.js";
import { decode } from "../../src/text/decode.js";
import { AWKWARD_NAMES, contentOf, ringOf, SMALL_NFA } from "../support.js";
import { run } from "./programs.js";

const IDS = [
  "a",
  '"a"',
  "b",
  "c",
  "é",
  "1",
  '"1"',
  "-.5",
  '"x y"',
  '"x" + " y"',
  '"q\\"r"',
  '"b\\\n"',
  "<b>",
  '"//"',
  '""',
  "Nodes",
];

/** Random text in the whole language. */
function randomGraph(random: Random): string {
  const pick = random.pick.bind(random) as (items: string[]) => string;
  const some = (most: number, make: () => string, between: string) =>
    Array.from({ length: 1 + random.below(most) }, make).join(between);
  const attribute = () =>
    pick([
      `label=${pick(IDS)}`,
      `shape=${pick(["point", '"doublecircle"', "box"])}`,
      `dir=${pick(["back", "forward"])}`,
      "color = red",
    ]);
  const list = () => some(2, () => `[${some(2, attribute, pick([",", ";", " "]))}]`, "");
  const nodes = () => some(2, () => pick(IDS) + pick(["", "", "", ":n", ":p:sw"]), ", ");
  const subgraph = (depth: number) =>
    `${pick(["", "subgraph", "subgraph s", "SubGraph t"])} { ${statements(depth + 1)} }`;
  const operand = (depth: number) => (depth < 2 && random.chance(0.25) ? subgraph(depth) : nodes());
  const statement = (depth: number): string => {
    const kind = random.below(8);
    if (kind < 2) return `${pick(["node", "NODE", "edge", "graph"])} ${list()}`;
    if (kind < 4) return kind === 2 ? `${nodes()} ${list()}` : pick(["rankdir=LR", operand(depth)]);
    // Graphviz takes the members of a subgraph at the end of the statement, so one is not named twice in it.
    return `${operand(depth)} -> ${some(2, nodes, " -> ")} ${pick(["", list()])}`;
  };
  const statements = (depth: number): string =>
    some(depth ? 3 : 8, () => statement(depth), pick([";", "\n", " /* } */ ", " // {\n", "\n# x\n"]));
  return `${pick(["digraph", "DiGraph g", 'digraph ""'])} { ${statements(0)} }\n`;
}

function ourReading(text: string): string[] {
  const reading = new ReadContext(decode(text, undefined, undefined), {});
  const graph = parseDot(reading);
  const { tails, labels, heads } = graph.edges;
  const names = graph.nodes.names();
  const shape = (bits: number) => (bits & POINT ? "point" : bits & DOUBLE ? "doublecircle" : "");
  const label = (e: number) => (labels.get(e) === UNSET ? "" : reading.raw.labels.nameOf(labels.get(e)));
  const lines = [
    ...names.map((name, node) => `${name}|${shape(graph.nodeBits.get(node))}|${graph.labelOf(node) ?? ""}`),
    ...Array.from(
      tails.view(),
      (tail, e) => `${names[tail]}|${names[heads.get(e)]}|${label(e)}|${graph.edgeBits.get(e) & BACK ? 1 : 0}`,
    ),
  ];
  return lines.map((line) => line.replaceAll("\0", "")).sort();
}

const DUMP = `BEG_G { printf("====\\n") }
N { string s = aget($, "shape"); if (s == "box") s = ""; printf("%s|%s|%s\\n", $.name, s, aget($, "label")) }
E { printf("%s|%s|%s|%d\\n", $.tail.name, $.head.name, aget($, "label"), aget($, "dir") == "back") }`;

test("our parser finds the nodes, edges and attributes that Graphviz finds", () => {
  const random = new Random(1);
  const graphs = Array.from({ length: 1000 }, () => randomGraph(random));
  const [, ...theirs] = run("gvpr -q -f dump input", { dump: DUMP, input: graphs.join("") }).split("====\n");
  expect(theirs).toHaveLength(graphs.length);
  for (const [i, text] of graphs.entries()) {
    expect(ourReading(text), text).toEqual(theirs[i].split("\n").slice(0, -1).sort());
  }
});

test("Graphviz draws our DOT, and its own rewriting of it reads back the same", () => {
  const names = AWKWARD_NAMES.filter((name) => name.length < 100);
  const alphabet = ClassAlphabet.of([CharSet.of(Array.from({ length: 5000 }, (_, i) => 3 * i))], "utf16");
  const arrays = {
    stateCount: 1,
    initial: 0,
    accept: [2],
    tails: [0],
    labels: [0],
    heads: [0],
    tagNames: ["a", '"b"'],
  };
  for (const automaton of [
    ringOf(names, ["a"]),
    ringOf(["p", "q"], names),
    SMALL_NFA,
    Dfa.fromArrays({ ...arrays, alphabet }),
  ]) {
    const rewritten = run("dot -Tsvg input -o drawing; dot -Tcanon input", { input: write(automaton, "dot") });
    expect(contentOf(read(rewritten))).toEqual(contentOf(automaton));
  }
});

test("Graphviz draws names as they are", () => {
  const svg = run("dot -Tsvg input", { input: write(ringOf(["\\N", "&lt;", "%1", '<b>"'], ["\\E"]), "dot") });
  const texts = new Set(Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text));
  expect(texts).toEqual(new Set(["\\N", "&amp;lt;", "%1", "&lt;b&gt;&quot;", "&#39;\\\\E&#39;"]));
});
