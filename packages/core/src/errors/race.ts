/**
 * No one method wins on every input, and the input does not show which will. So several run by turns until one ends.
 * Turns are measured in steps and never in time, so the same input always has the same winner.
 */
import { Stage } from "./work-budget.js";

/**
 * A computation that can pause. It yields whenever its stage says that the turn is over. It may yield a *handicap*,
 * which counts as steps of its own until it next yields: a positive one lets the others run before a long step that
 * cannot pause, and a negative one claims credit for work that was of certain use.
 */
export type Resumable<T> = Generator<number | undefined, T, undefined>;

/** One way to get a result. By returning undefined it drops out of the race. */
export type Method<T> = (stage: Stage) => Resumable<T | undefined>;

/** A turn is this share of the steps so far, so the winner overshoots little, and there are O(lg steps) turns. */
const TURN_SHARE = 1 / 8;
const SHORTEST_TURN = 2048;

/**
 * The result of the first method to give one; one of them must. The next turn always goes to the method that has taken
 * the fewest steps, handicap included; with none, k methods take about k times the steps of the best. A race can itself
 * be part of a method.
 */
export function* race<T>(parent: Stage, methods: readonly Method<T>[]): Resumable<T> {
  const running = methods.map((method) => {
    const stage = new Stage(parent);
    return { stage, run: method(stage), handicap: 0 };
  });
  const position = ({ stage, handicap }: (typeof running)[number]): number => stage.steps + handicap;
  for (;;) {
    const last = running.reduce((least, other) => (position(other) < position(least) ? other : least));
    const { stage } = last;
    stage.turnEnd = stage.steps + Math.max(SHORTEST_TURN, TURN_SHARE * stage.steps);
    const { done, value } = last.run.next();
    if (!done) last.handicap = value ?? 0;
    else if (value !== undefined) return value;
    else running.splice(running.indexOf(last), 1);
    if (parent.isTurnOver) yield;
  }
}

/** `method` with a handicap that depends on the steps it has taken. It does not start until the others have caught up. */
export function behind<T>(method: Method<T>, handicapAt: (steps: number) => number): Method<T> {
  return function* (stage) {
    yield handicapAt(0);
    for (const run = method(stage); ; ) {
      const { done, value } = run.next();
      if (done) return value;
      yield handicapAt(stage.steps) + (value ?? 0);
    }
  };
}

/** Runs a computation to its end. */
export function finish<T>(run: Resumable<T>): T {
  for (;;) {
    const { done, value } = run.next();
    if (done) return value;
  }
}
