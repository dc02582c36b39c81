import { rmSync } from "node:fs";
import { Dfa, minimize, type SymbolAlphabet } from "@ptdfa/core";
import { measure, type Timing } from "../harness/measure.js";
import { inFreshProcess, run, TimeLimitError, temporaryFile } from "../harness/processes.js";
import type { Workload } from "../workloads/workload.js";
import { loadWorkload, saveWorkload } from "../workloads/workload-file.js";
import { type Answer, answerOf, checkAgreement, type RowDfa } from "./fingerprint.js";
import { minimizeByKnuutila } from "./knuutila.js";
import { compiled, type Native } from "./native.js";

type Scripted = "auto" | "valmari-lehtinen" | "knuutila" | "refa";
export type Contestant = Scripted | Native;
export type Outcome = Omit<Timing<unknown>, "value"> & Answer;
/** refa has no outcome where it ran out of time, memory or stack. */
export type Outcomes<C extends Contestant> = { [Name in C]: Name extends "refa" ? Outcome | undefined : Outcome };

/** For its whole process, which also converts the automaton. */
export const REFA_TIME_LIMIT_MS = 10_000;

/** Times each contestant on `workload`, in a process of its own, and checks that their results are isomorphic. */
export function race<C extends Contestant>(
  name: string,
  workload: Workload,
  contestants: C[],
  repeats = 4,
): Outcomes<C> {
  const file = temporaryFile("workload.bin");
  saveWorkload(file, workload);
  const outcomes = Object.fromEntries(contestants.map((contestant) => [contestant, time(contestant, file, repeats)]));
  rmSync(file);
  checkAgreement(name, outcomes);
  return outcomes as Outcomes<C>;
}

function time(contestant: Contestant, file: string, repeats: number): Outcome | undefined {
  if (contestant === "paper" || contestant === "openfst")
    return JSON.parse(run(compiled(contestant), [file, `${repeats}`]));
  if (contestant !== "refa") return inFreshProcess(import.meta.url, timeScripted, [contestant, file, repeats]);
  try {
    return inFreshProcess(import.meta.url, timeScripted, [contestant, file, 1], REFA_TIME_LIMIT_MS);
  } catch (error) {
    if (error instanceof TimeLimitError || /out of memory|Maximum call stack/.test(String(error))) return undefined;
    throw error;
  }
}

export async function timeScripted(contestant: Scripted, file: string, repeats: number): Promise<Outcome> {
  const workload = loadWorkload(file);
  if (contestant === "refa") {
    const { toRefa, fromRefa } = await import("./refa.js");
    const dfa = toRefa(workload);
    const { value: _, ...timing } = measure(1, () => dfa.minimize());
    return { ...timing, ...answerOf(fromRefa(dfa)) };
  }
  const dfa = Dfa.fromArrays(workload);
  const { value, ...timing } = measure<RowDfa>(repeats, () =>
    contestant === "knuutila" ? minimizeByKnuutila(dfa) : minimize(dfa, { algorithm: contestant }),
  );
  return { ...timing, ...answerOf(value, integerSymbols(dfa)) };
}

/** The workload's label for each of the DFA's. */
export function integerSymbols(dfa: Dfa): number[] {
  return (dfa.alphabet as SymbolAlphabet).symbols().map(Number);
}
