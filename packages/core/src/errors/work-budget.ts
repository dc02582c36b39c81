/**
 * An algorithm spends from a budget and never reads what is left. So the steps that it takes depend on its input alone:
 * no result depends on the limit, and a call succeeds under just those limits that cover its steps.
 */
import { invalid, PtdfaError } from "./error.js";
import { checkOptions } from "./options.js";

/** The work allowed when the caller sets no limit. It runs out within 3 s and 512 MB. */
export const DEFAULT_WORK_LIMIT = 60_000_000;

/** The names of the members of `WorkOptions`. */
export const WORK_OPTIONS: readonly string[] = ["workLimit", "timeLimit", "onProgress"];

/** The steps for one transition, and for one state, of an automaton that is built through a hash table. */
export const MOVE_STEPS = 5;
export const STATE_STEPS = 20;

/** A stage may build this many automata as large as its inputs for free. */
const FREE_COPIES = 3;
/** The clock is read, and progress reported, once in this many steps: every few milliseconds. */
const STEPS_PER_REPORT = 2 ** 16;

/** Options of every operation whose work can grow exponentially. */
export interface WorkOptions {
  /** The number of steps allowed, `Infinity` for no limit, or a budget that several calls share. */
  readonly workLimit?: number | WorkBudget;
  /** The milliseconds allowed, from the call on. Past them, the next steps throw `WORK_LIMIT`. */
  readonly timeLimit?: number | undefined;
  /** Called every few milliseconds with the steps that this call has taken, free ones too. It may throw to stop. */
  readonly onProgress?: ((progress: { readonly activity: string; readonly steps: number }) => void) | undefined;
}

/**
 * A number of steps that operations draw on. A step is a few machine operations, or about four bytes kept,
 * so one limit bounds both time and memory.
 */
export class WorkBudget {
  /** The number of steps allowed in all. */
  readonly limit: number;
  #spent = 0;

  /** A budget of `limit` steps. */
  constructor(limit: number = DEFAULT_WORK_LIMIT) {
    this.limit = checkAmount("workLimit", limit);
  }

  /** The budget that `options` shares, or else a new one with its limit. It heeds their `timeLimit` and `onProgress`. */
  static of(options: WorkOptions = {}): WorkBudget {
    if (options instanceof WorkBudget) {
      const hint = "Pass { workLimit: budget }.";
      throw new PtdfaError("INVALID_ARGUMENT", "a WorkBudget stands where the options go", { hint });
    }
    const { workLimit, timeLimit, onProgress } = options ?? {};
    const budget = workLimit instanceof WorkBudget ? workLimit : new WorkBudget(workLimit);
    if ((timeLimit ?? Infinity) === Infinity && !onProgress) return budget;
    return new Stage(budget, { checkpoint: reporter(timeLimit ?? Infinity, onProgress || undefined) });
  }

  /** The number of steps paid for so far. */
  get spent(): number {
    return this.#spent;
  }

  /**
   * Takes `steps`, or else takes none and throws `WORK_LIMIT`. `activity` is the subject of the message, such as
   * "determinizing".
   */
  spend(steps: number, activity: string): void {
    if (this.#spent + steps > this.limit) {
      throw refusal(
        activity,
        `the work limit of ${this.limit} steps`,
        "`workLimit` option; time and memory grow with it",
      );
    }
    this.#spent += steps;
  }
}

/** Told that a stage is about to reach `steps`. It throws, or returns the count at which to be told again. */
type Checkpoint = (steps: number, activity: string) => number;

interface StageOptions {
  /** What messages call all the work of the stage, in place of the names that its parts give. */
  readonly activity?: string;
  /** The steps that the budget need not pay for. They are in proportion to the stage's input, at every limit. */
  readonly free?: number;
  readonly checkpoint?: Checkpoint;
}

/** A part of a job, which counts its own steps and passes them on to the budget. Stages may be nested. */
export class Stage extends WorkBudget {
  /** The steps taken in this stage and those within it, free ones too. */
  steps = 0;
  /** In a race, a method pauses when its `steps` have reached this. */
  turnEnd = Infinity;
  readonly #parent: WorkBudget;
  /** The parent, if that is a stage too. */
  readonly #outer: Stage | undefined;
  readonly #activity: string | undefined;
  readonly #checkpoint: Checkpoint | undefined;
  #checkAt = 0;
  #free: number;

  constructor(parent: WorkBudget, { activity, free = 0, checkpoint }: StageOptions = {}) {
    super(parent.limit);
    this.#parent = parent;
    this.#outer = parent instanceof Stage ? parent : undefined;
    this.#activity = activity;
    this.#free = free;
    this.#checkpoint = checkpoint;
  }

  override get spent(): number {
    return this.#parent.spent;
  }

  /** Whether this stage, or one around it, must pause. */
  get isTurnOver(): boolean {
    return this.steps >= this.turnEnd || (this.#outer?.isTurnOver ?? false);
  }

  override spend(steps: number, activity = "the operation"): void {
    this.#take(steps, steps, activity);
  }

  /** Of `steps`, the stages within this one have left `owed` unpaid. */
  #take(steps: number, owed: number, given: string): void {
    const activity = this.#activity ?? given;
    const total = this.steps + steps;
    if (this.#checkpoint && total >= this.#checkAt) this.#checkAt = this.#checkpoint(total, activity);
    const free = Math.min(owed, this.#free);
    if (this.#outer !== undefined) this.#outer.#take(steps, owed - free, activity);
    else if (owed > free) this.#parent.spend(owed - free, activity);
    this.#free -= free;
    this.steps = total;
  }
}

/** The budget of a public function that has no options but `WorkOptions`. */
export function budgetOf(options: WorkOptions | undefined): WorkBudget {
  return WorkBudget.of(checkOptions(options, WORK_OPTIONS));
}

/** An automaton, or its bare arrays. */
type Sized = { readonly accept: ArrayLike<number>; readonly heads: ArrayLike<number> };

/** The free steps of a stage that reads `inputs`. They see to it that nothing is refused merely for being large. */
export function freeStepsFor(inputs: readonly Sized[]): number {
  let size = 0;
  for (const { accept, heads } of inputs) size += STATE_STEPS * accept.length + MOVE_STEPS * heads.length;
  return FREE_COPIES * size;
}

export function stageFor(budget: WorkBudget, activity: string, inputs: readonly Sized[]): Stage {
  return new Stage(budget, { activity, free: freeStepsFor(inputs) });
}

/**
 * Runs a shortcut, and gives undefined if it needs more than `share` steps or meets a `SIZE_LIMIT`. The steps that it
 * took are paid for either way. `share` must depend on the input alone.
 */
export function attempt<T>(budget: WorkBudget, share: number, action: (stage: Stage) => T): T | undefined {
  const shareIsSpent = {};
  const checkpoint = (steps: number): number => {
    if (steps > share) throw shareIsSpent;
    return share;
  };
  try {
    return action(new Stage(budget, { checkpoint }));
  } catch (error) {
    if (error === shareIsSpent || (error instanceof PtdfaError && error.code === "SIZE_LIMIT")) return undefined;
    throw error;
  }
}

function reporter(timeLimit: number, onProgress: WorkOptions["onProgress"]): Checkpoint {
  const deadline = performance.now() + checkAmount("timeLimit", timeLimit);
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw invalid("onProgress", "a function", onProgress);
  return (steps, activity) => {
    onProgress?.({ activity, steps });
    if (performance.now() < deadline) return steps + STEPS_PER_REPORT;
    throw refusal(activity, `the time limit of ${timeLimit} ms`, "`timeLimit` option");
  };
}

function checkAmount(name: string, amount: number): number {
  if (typeof amount !== "number" || !(amount >= 0)) throw invalid(name, "a number, 0 or more", amount);
  return amount;
}

/** The activities that build a whole DFA, which a caller who only wants an answer can do without. */
export const DETERMINIZING = "determinizing";
export const COMBINING = "combining automata";

function refusal(activity: string, limit: string, option: string): PtdfaError {
  let hint = `Raise the limit with the ${option}.`;
  if (activity === DETERMINIZING || activity === COMBINING) {
    hint +=
      " To match text or ask a question, build no DFA: `accepts`, `findWord`, `isSubset` and `compare` take NFAs.";
  }
  if (activity === DETERMINIZING) hint += " For patterns, `patternToNfa` and `compileSet` build none.";
  return new PtdfaError("WORK_LIMIT", `${activity} needs more than ${limit}`, { hint });
}
