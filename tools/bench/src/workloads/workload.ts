/** The argument of `Dfa.fromArrays`, with transitions in order of tail, then label. */
export interface Workload {
  readonly stateCount: number;
  readonly initial: number;
  readonly accept: Int32Array;
  readonly tails: Int32Array;
  readonly labels: Int32Array;
  readonly heads: Int32Array;
}

export type AddTransition = (label: number, head: number) => void;

/** Calls `describe` for every state in order. It adds the state's transitions, and says whether the state accepts. */
export function build(
  stateCount: number,
  capacity: number,
  describe: (state: number, add: AddTransition) => boolean,
): Workload {
  const accept = new Int32Array(stateCount);
  const [tails, labels, heads] = [0, 1, 2].map(() => new Int32Array(capacity));
  let count = 0;
  let state = 0;
  const add: AddTransition = (label, head) => {
    if (count === capacity) throw new Error("the workload outgrew its capacity");
    tails[count] = state;
    labels[count] = label;
    heads[count++] = head;
  };
  for (; state < stateCount; state++) accept[state] = describe(state, add) ? 1 : 0;
  const cut = (array: Int32Array): Int32Array => array.subarray(0, count);
  return { stateCount, initial: 0, accept, tails: cut(tails), labels: cut(labels), heads: cut(heads) };
}

/** Where each state's transitions start. */
export function offsetsOf({ stateCount, tails }: Workload): Int32Array {
  const offsets = new Int32Array(stateCount + 1);
  for (let t = 0; t < tails.length; t++) offsets[tails[t] + 1]++;
  for (let state = 0; state < stateCount; state++) offsets[state + 1] += offsets[state];
  return offsets;
}

/** Returns a function that calls `visit` for each transition of a state. */
export function rowsOf(workload: Workload): (state: number, visit: AddTransition) => void {
  const offsets = offsetsOf(workload);
  return (state, visit) => {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) visit(workload.labels[t], workload.heads[t]);
  };
}
