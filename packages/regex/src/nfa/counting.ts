/**
 * Determinizes a counted repetition that a text can be cut into in many ways, such as `(?:[a-z]{1,63}\.?){1,40}`.
 *
 * Written out, its subsets would hold a state for every cut. But a path that has used fewer iterations, and whose state
 * in the body accepts as much, simulates another. So each subset keeps only an antichain of paths, which is small. That
 * takes comparing the states of one body, where a general simulation would compare those of all the copies.
 */
import { type Dfa, minimize, SymbolAlphabet, type WorkBudget } from "@ptdfa/core";
import { explore, mergeLabels, withParts } from "@ptdfa/core/internal";
import type { Repeat } from "../terms/term.js";
import { Conditions, NEVER } from "./conditions.js";

const ACTIVITY = "determinizing a repetition";
const STEPS_PER_PATH = 30;
const STEPS_PER_COMPARISON = 4;
/** Minimizing seldom merges more than this many subsets into each state. */
const SUBSETS_PER_STATE = 4;

/** A path that is in its iteration number `iteration`, counting from 1, and in `state` of the iteration's DFA. */
interface Path {
  readonly iteration: number;
  readonly state: number;
}

/** A DFA each of whose labels stands for a group of the pattern's labels. */
export interface GroupedDfa {
  readonly dfa: Dfa;
  readonly groups: readonly number[][];
}

/**
 * The minimal DFA of `repeat`, from that of its body over the labels and the marker. Undefined where the copies of
 * the body serve as well: if an iteration's end is never ambiguous, or if the DFA has more states than they have parts.
 */
export function determinizeRepeat(repeat: Repeat, body: Dfa, budget: WorkBudget): GroupedDfa | undefined {
  if (!hasAmbiguousEnd(body)) return undefined;
  const groups = groupLabels(body);
  const moves = new PathMoves(repeat, body, budget);
  const maxSubsets = SUBSETS_PER_STATE * repeat.size;
  const subsets = new Map([[keyOf(moves.start), moves.start]]);
  const { graph } = explore([keyOf(moves.start)], (key, addTransition) => {
    const paths = subsets.get(key) as readonly Path[];
    for (let label = 0; label < groups.length && subsets.size <= maxSubsets; label++) {
      const next = moves.after(paths, groups[label][0]);
      if (next.length === 0) continue;
      const nextKey = keyOf(next);
      subsets.set(nextKey, next);
      addTransition(label, nextKey);
    }
    return moves.accepts(paths) ? 1 : 0;
  });
  if (subsets.size > maxSubsets) return undefined;
  // Both start in state 0, since `body` is minimal.
  const dfa = minimize(withParts(body, { ...graph, alphabet: SymbolAlphabet.of(groups.keys()) }));
  return dfa.stateCount <= repeat.size ? { dfa, groups } : undefined;
}

function keyOf(paths: readonly Path[]): string {
  return paths.map(({ iteration, state }) => `${iteration}:${state}`).join();
}

/** Whether some character can both go on with a finished iteration and start the next. */
function hasAmbiguousEnd(body: Dfa): boolean {
  for (const [tail, label] of body.transitions()) {
    if (tail !== body.initial && body.accept[tail] !== 0 && body.next(body.initial, label) >= 0) return true;
  }
  return false;
}

/** The labels that `dfa` uses, grouped by what they do. */
function groupLabels(dfa: Dfa): number[][] {
  const { labelCount, newLabels } = mergeLabels(dfa, dfa.alphabet.size);
  const groups = Array.from({ length: labelCount }, (): number[] => []);
  for (const [label, group] of newLabels.entries()) if (group >= 0) groups[group].push(label);
  return groups;
}

/** The moves of sets of paths through a repetition. */
class PathMoves {
  /** Iteration 0 is over before the text starts. Its state has no moves, so it only begins iteration 1. */
  readonly start: readonly Path[] = [{ iteration: 0, state: NEVER }];
  readonly #repeat: Repeat;
  readonly #budget: WorkBudget;
  /** The states of the body, as conditions on the rest of an iteration. */
  readonly #states: Conditions;
  readonly #initial: number;

  constructor(repeat: Repeat, body: Dfa, budget: WorkBudget) {
    this.#repeat = repeat;
    this.#budget = budget;
    this.#states = new Conditions(body.alphabet.size - 1, budget);
    this.#initial = this.#states.add(body);
  }

  accepts(paths: readonly Path[]): boolean {
    return paths.some((path) => path.iteration >= this.#repeat.min && this.#canEndIteration(path));
  }

  /** The best of the paths that go on from `paths` by `label`, in order. */
  after(paths: readonly Path[], label: number): Path[] {
    this.#budget.spend(STEPS_PER_PATH * paths.length, ACTIVITY);
    let best: Path[] = [];
    const offer = (iteration: number, from: number): void => {
      const path = { iteration, state: this.#states.next(from, label) };
      if (path.state === NEVER) return;
      this.#budget.spend(STEPS_PER_COMPARISON * best.length, ACTIVITY);
      if (best.some((other) => this.#covers(other, path))) return;
      best = best.filter((other) => !this.#covers(path, other));
      best.push(path);
    };
    for (const path of paths) {
      offer(path.iteration, path.state);
      if (path.iteration < this.#repeat.max && this.#canEndIteration(path)) offer(path.iteration + 1, this.#initial);
    }
    return best.sort((a, b) => a.iteration - b.iteration || a.state - b.state);
  }

  #canEndIteration({ iteration, state }: Path): boolean {
    return iteration === 0 || this.#states.holdsAtEnd(state);
  }

  /** Whether `a` accepts every rest of the text that `b` does. Fewer iterations are better once there are enough. */
  #covers(a: Path, b: Path): boolean {
    const hasIterationsToSpare =
      a.iteration === b.iteration || (a.iteration < b.iteration && a.iteration >= this.#repeat.min);
    return hasIterationsToSpare && this.#states.implies(b.state, a.state);
  }
}
