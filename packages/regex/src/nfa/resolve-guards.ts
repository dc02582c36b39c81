/**
 * Removes the guards from a graph, by its product with the states of its lookarounds. A character advances those, a
 * guard adds a pending condition, and the final node accepts if every pending condition holds at the end of the text.
 */
import { EPSILON, type WorkBudget } from "@ptdfa/core";
import type { NfaArrays } from "./arrays.js";
import { ACTIVITY, type Conditions, NEVER, negation } from "./conditions.js";
import { type LookaroundState, LookaroundStates } from "./lookaround-states.js";
import { FINAL, FIRST_GUARD, listEdges, START, type ThompsonGraph } from "./thompson-graph.js";

/** What the inputs of a graph's edges stand for. */
export interface Inputs {
  /** The labels that an input reads, unless it is a guard. */
  labelsOf(input: number): readonly number[];
  /** For each guard, the context in which its lookaround starts. */
  readonly origins: readonly number[];
  readonly conditions: Conditions;
}

const STEPS_PER_STATE = 25;
const STEPS_PER_TRANSITION = 14;

/** The part of the product that can be reached, as the arrays of an NFA. */
export function resolveGuards(graph: ThompsonGraph, inputs: Inputs, budget: WorkBudget): NfaArrays {
  return new Product(graph, inputs, budget).explore();
}

/** For each lookaround whose context changes, by origin: the nodes from which one of its guards can be reached. */
function findNodesBeforeGuards(
  graph: ThompsonGraph,
  { origins, conditions }: Inputs,
  budget: WorkBudget,
): Map<number, Uint8Array> {
  const { first, next } = listEdges(graph.heads, graph.nodeCount);
  const byOrigin = new Map<number, Uint8Array>();
  for (const origin of new Set(origins.toSorted((a, b) => a - b))) {
    if (conditions.isConstant(origin)) continue;
    budget.spend(graph.nodeCount + graph.tails.length, ACTIVITY);
    const isBefore = new Uint8Array(graph.nodeCount);
    const stack = graph.tails.filter((_, edge) => {
      const input = graph.inputs[edge];
      return input <= FIRST_GUARD && origins[FIRST_GUARD - input] === origin;
    });
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      if (isBefore[node]) continue;
      isBefore[node] = 1;
      for (let edge = first[node]; edge >= 0; edge = next[edge]) stack.push(graph.tails[edge]);
    }
    byOrigin.set(origin, isBefore);
  }
  return byOrigin;
}

class Product {
  readonly #graph: ThompsonGraph;
  readonly #inputs: Inputs;
  readonly #budget: WorkBudget;
  readonly #lookaroundStates: LookaroundStates;
  readonly #nodesBeforeGuards: Map<number, Uint8Array>;
  readonly #nodeOfState: number[] = [];
  readonly #lookaroundsOfState: LookaroundState[] = [];
  readonly #arrays = { tails: [] as number[], labels: [] as number[], heads: [] as number[] };

  constructor(graph: ThompsonGraph, inputs: Inputs, budget: WorkBudget) {
    this.#graph = graph;
    this.#inputs = inputs;
    this.#budget = budget;
    this.#lookaroundStates = new LookaroundStates(inputs.conditions, budget);
    this.#nodesBeforeGuards = findNodesBeforeGuards(graph, inputs, budget);
  }

  explore(): NfaArrays {
    const { inputs, heads, tails, nodeCount } = this.#graph;
    const { first, next } = listEdges(tails, nodeCount);
    const nodes = this.#nodeOfState;
    const accept: number[] = [];
    const firstContexts = [...this.#nodesBeforeGuards.keys()];
    const initial = this.#stateOf(START, this.#lookaroundStates.of(firstContexts, []) as LookaroundState);
    for (let state = 0; state < nodes.length; state++) {
      const lookarounds = this.#lookaroundsOfState[state];
      for (let edge = first[nodes[state]]; edge >= 0; edge = next[edge]) {
        this.#follow(state, lookarounds, inputs[edge], heads[edge]);
      }
      const holds = (condition: number): boolean => this.#inputs.conditions.holdsAtEnd(condition);
      accept.push(nodes[state] === FINAL && lookarounds.pending.every(holds) ? 1 : 0);
    }
    return { stateCount: nodes.length, initial, accept, ...this.#arrays };
  }

  #follow(state: number, lookarounds: LookaroundState, input: number, head: number): void {
    const labels = input <= FIRST_GUARD ? [EPSILON] : this.#inputs.labelsOf(input);
    this.#budget.spend(STEPS_PER_TRANSITION * labels.length, ACTIVITY);
    for (const label of labels) {
      let successor: LookaroundState | null = lookarounds;
      if (input <= FIRST_GUARD) successor = this.#pass(FIRST_GUARD - input, lookarounds);
      else if (label !== EPSILON) successor = this.#lookaroundStates.after(lookarounds, label);
      if (successor !== null) this.#addTransition(state, label, this.#stateOf(head, successor));
    }
  }

  #addTransition(tail: number, label: number, head: number): void {
    this.#arrays.tails.push(tail);
    this.#arrays.labels.push(label);
    this.#arrays.heads.push(head);
  }

  /** The state of the lookarounds on the far side of a guard. */
  #pass(guard: number, { contexts, pending }: LookaroundState): LookaroundState | null {
    const { conditions, origins } = this.#inputs;
    const origin = origins[guard];
    const context = this.#nodesBeforeGuards.has(origin)
      ? (contexts.find((candidate) => conditions.originOf(candidate) === origin) ?? NEVER)
      : origin;
    const condition = conditions.next(context, conditions.marker);
    const required = this.#graph.guards[guard].negate ? negation(condition) : condition;
    return this.#lookaroundStates.of(contexts, [...pending, required]);
  }

  /** Forgets the contexts that no guard beyond `node` asks about, which would only multiply states. */
  #stateOf(node: number, lookarounds: LookaroundState): number {
    let state = lookarounds.nfaStates.get(node);
    if (state !== undefined) return state;
    this.#budget.spend(STEPS_PER_STATE + lookarounds.contexts.length, ACTIVITY);
    const { conditions } = this.#inputs;
    const needed = lookarounds.contexts.filter(
      (context) => this.#nodesBeforeGuards.get(conditions.originOf(context))?.[node],
    );
    if (needed.length < lookarounds.contexts.length) {
      state = this.#stateOf(node, this.#lookaroundStates.of(needed, lookarounds.pending) as LookaroundState);
    } else {
      state = this.#nodeOfState.push(node) - 1;
      this.#lookaroundsOfState.push(lookarounds);
    }
    lookarounds.nfaStates.set(node, state);
    return state;
  }
}
