/** A DFA in compressed rows, with the workload's own labels. */
export interface RowDfa {
  readonly initial: number;
  readonly accept: ArrayLike<number>;
  readonly offsets: ArrayLike<number>;
  readonly labels: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
}

/** What contestants must agree on. */
export interface Answer {
  readonly states: number;
  readonly transitions: number;
  /** A hash of the whole automaton that does not depend on how states are numbered. native/input.h has its twin. */
  readonly fingerprint: number;
}

export function answerOf({ initial, accept, offsets, labels, heads }: RowDfa, symbols?: ArrayLike<number>): Answer {
  let fingerprint = 0;
  const add = (value: number): void => {
    fingerprint = (Math.imul(fingerprint ^ (fingerprint >>> 15) ^ value, 0x2c1b3c6d) + 1) | 0;
  };
  const numbers = new Int32Array(accept.length).fill(-1);
  const queue = [initial];
  numbers[initial] = 0;
  for (const state of queue) {
    add(accept[state] ? -1 : -2);
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (numbers[heads[t]] < 0) numbers[heads[t]] = queue.push(heads[t]) - 1;
      add(symbols ? symbols[labels[t]] : labels[t]);
      add(numbers[heads[t]]);
    }
  }
  return { states: accept.length, transitions: heads.length, fingerprint };
}

export function checkAgreement(subject: string, answers: Record<string, Answer | undefined>): void {
  const results = Object.entries(answers).flatMap(([name, answer]) =>
    answer ? [[name, `${answer.states} states, ${answer.transitions} transitions, hash ${answer.fingerprint}`]] : [],
  );
  if (results.every(([, result]) => result === results[0][1])) return;
  throw new Error(`the contestants disagree on ${subject}:\n${results.map((pair) => pair.join(": ")).join("\n")}`);
}
