/** Machines that are no finite acceptors: the names, targets and labels that show them, and the one way to refuse them. */
import type { PtdfaError } from "@ptdfa/core";
import { show } from "../text/notice.js";
import type { Source } from "../text/source.js";
import { looksLikeEpsilon } from "../text/vocabulary.js";
import type { ReadContext } from "./context.js";

const MACHINES = {
  pushdown: { title: "a pushdown automaton", names: /push-?down|\b[dn]?pda\b/ },
  turing: { title: "a Turing machine", names: /\bturing|\b[dn]?tm\b|\blba\b/ },
  alternating: { title: "an alternating automaton", names: /alternating|\baf[aw]\b/ },
  probabilistic: {
    title: "a probabilistic automaton",
    names: /probabilistic|stochastic|markov|\b(?:pd?fa|[dc]tmc|mdp)\b/,
  },
  transducer: { title: "a transducer", names: /transducer|mealy|moore|\b[dns]ft\b/ },
  tree: { title: "a tree automaton", names: /\btree automat|\b[dn]f?ta\b/ },
  weighted: { title: "a weighted automaton", names: /\bweighted|\bwfa\b/ },
};

export type Machine = keyof typeof MACHINES;

/** The machine that a file says it is, in a type such as `NPDA` or `Turing machine`. */
export function machineNamed(type: string): Machine | undefined {
  const words = type.toLowerCase().replaceAll("_", " ");
  return (Object.keys(MACHINES) as Machine[]).find((machine) => MACHINES[machine].names.test(words));
}

/** The machine that a target such as `p & q` or `p: 0.5` shows. Ask only of text that is no declared state. */
export function machineOfTarget(target: string): Machine | undefined {
  if (/[\w)] ?(?:&&?|∧|\/\\| and ) ?[\w(!]/i.test(target)) return "alternating";
  return /(?:^|[\s:=(,@])(?:0?\.\d+|1\.0+)(?![\w.])/.test(target) ? "probabilistic" : undefined;
}

/** `evidence` is what shows it, as a clause: `the key "pop" gives a stack`. */
export function refuseMachine(
  source: Source,
  machine: Machine,
  evidence: string,
  at?: number,
  hint?: string,
): PtdfaError {
  const reason = `this is ${MACHINES[machine].title}, and only finite acceptors are supported: ${evidence}`;
  return source.error("UNSUPPORTED", reason, at, hint);
}

const SAMPLE_EDGES = 500;
const LONGEST_MOVE = 80;

/** What the lines of labels look like in each machine. All must have the `form`, and some one the `proof`. */
const SIGNS: readonly { machine: Machine; form: RegExp; proof: (move: string) => boolean }[] = [
  {
    machine: "turing",
    form: /^\(?.+(?:[,;/|→ ]|->) ?(?:[LRSN<>←→-]|left|right|stay)\)?$/i,
    proof: (move) =>
      /^\(?[^,;/|→]+(?:[,;/|→]|->)[^,;/|→]+[,;/| ] ?(?:[LR←→]|left|right)\)?$|(?:->|→) ?[LR]$/.test(move),
  },
  {
    machine: "probabilistic",
    form: /(?:^|[\s,:/|=([])(?:[01]|0?\.\d+|1\.0+|\d+\/\d+|\d+%)[)\]]?$|^[01]?\.\d+ ?:/,
    proof: (move) => /(?<![\w.])0?\.\d|\d%/.test(move),
  },
  {
    machine: "pushdown",
    form: /^\(?[^,;/→]+[,;][^,;/→]+(?:[,;/→]|->)[^;/→]+$/,
    // A list of three symbols has only commas in it, and seldom an epsilon or the bottom of a stack in the middle.
    proof: (move) => {
      const parts = move.replace(/^\(|\)$/g, "").split(/ ?, ?/);
      return /^[^,;]+,[^,;]+(?:[;/→]|->)/.test(move) || (parts.length === 3 && usesStack(parts));
    },
  },
];

function usesStack([, pop, push]: string[]): boolean {
  return looksLikeEpsilon(pop) || (/^[Z$#]/.test(pop) && (push.endsWith(pop) || looksLikeEpsilon(push)));
}

/**
 * Refuses labels that all have the form of another machine's moves. `title` is the name that the file gives
 * the automaton, and `textOf` undoes the format's escapes.
 */
export function refuseForeignLabels(context: ReadContext, title = "", textOf = (label: string): string => label): void {
  const { edges, labels } = context.raw;
  const sample = Array.from(edges.labels.view().subarray(0, SAMPLE_EDGES), (label) =>
    label < 0 ? [] : (textOf(labels.nameOf(label)).match(/\S(?:.*\S)?/g) ?? []),
  );
  const moves = sample.flat();
  if (moves.length === 0 || moves.some((move) => move.length > LONGEST_MOVE)) return;
  for (const { machine, form, proof } of SIGNS) {
    if (!moves.every((move) => form.test(move))) continue;
    const example = moves.find(proof) ?? (machineNamed(title) === machine ? moves[0] : undefined);
    const fromFirst = sample.filter((_, e) => edges.tails.get(e) === edges.tails.get(0)).flat();
    if (example === undefined || (machine === "probabilistic" && areAmounts(fromFirst))) continue;
    const evidence = `it has labels such as ${show(example)}`;
    if (!context.assume("outputs", evidence)) return;
    const hint = "If those are only symbols, give the `literal` option `outputs`.";
    throw refuseMachine(context, machine, evidence, edges.places.get(0), hint);
  }
}

/** Whether the labels that leave a state are numbers, such as coins, that do not add up as probabilities do. */
function areAmounts(moves: readonly string[]): boolean {
  const sum = moves.reduce((total, move) => total + Number(move.split(",").at(-1)), 0);
  return moves.every((move) => /^[\d.,\s]+$/.test(move)) && Math.abs(sum - Math.max(1, Math.round(sum))) > 0.02;
}
