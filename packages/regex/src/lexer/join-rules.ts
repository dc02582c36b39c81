import { AutomatonBuilder, CharSet, type ClassAlphabet, type Dfa, type Nfa, type WorkBudget } from "@ptdfa/core";
import { codePointMoves } from "../encoding/code-point-moves.js";
import type { CompiledRule } from "./compile-rule.js";

const STEPS_PER_TRANSITION = 25;

function readsCodePoints({ language }: CompiledRule): boolean {
  return typeof language !== "string" && (language.alphabet as ClassAlphabet).unit === "codepoint";
}

/** The union of the rules, in which rule k accepts with tag k + 1. It reads code points if any rule does. */
export function joinRules(rules: readonly CompiledRule[], budget: WorkBudget): Nfa {
  const unit = rules.some(readsCodePoints) ? "codepoint" : "utf16";
  const builder = new AutomatonBuilder({ unit, tagNames: rules.map(({ name }) => name) });
  const start = builder.addState();
  const singletons = new Map<string, CharSet>();
  const setOf = (character: string): CharSet => {
    if (!singletons.has(character)) singletons.set(character, CharSet.of([character]));
    return singletons.get(character) as CharSet;
  };
  for (const [i, { language }] of rules.entries()) {
    const size = typeof language === "string" ? language.length : language.transitionCount;
    budget.spend(STEPS_PER_TRANSITION * size, "joining the rules");
    if (typeof language === "string") {
      addLiteral(builder, start, (unit === "codepoint" ? [...language] : language.split("")).map(setOf), i + 1);
      continue;
    }
    const base = builder.stateCount;
    for (const tag of language.accept) builder.setAccepting(builder.addState(), tag && i + 1);
    builder.addInitial(base + language.initial);
    const { classes, unit: ownUnit } = language.alphabet as ClassAlphabet;
    if (ownUnit !== unit) addAsCodePoints(builder, base, language, budget);
    else {
      for (const [tail, label, head] of language.transitions()) {
        builder.addTransition(base + tail, classes[label], base + head);
      }
    }
  }
  return builder.addInitial(start).toNfa({ workLimit: budget });
}

function addLiteral(builder: AutomatonBuilder, start: number, characters: readonly CharSet[], tag: number): void {
  let state = builder.addState();
  builder.addTransition(start, null, state);
  for (const character of characters) {
    const head = builder.addState();
    builder.addTransition(state, character, head);
    state = head;
  }
  builder.setAccepting(state, tag);
}

function addAsCodePoints(builder: AutomatonBuilder, base: number, dfa: Dfa, budget: WorkBudget): void {
  const movesOf = codePointMoves(dfa, budget);
  for (let state = 0; state < dfa.stateCount; state++) {
    const rangesByHead = new Map<number, [number, number][]>();
    for (const { start, end, head } of movesOf(state)) {
      budget.spend(STEPS_PER_TRANSITION, "joining the rules");
      const ranges = rangesByHead.get(head) ?? [];
      ranges.push([start, end - 1]);
      rangesByHead.set(head, ranges);
    }
    for (const [head, ranges] of rangesByHead) builder.addTransition(base + state, CharSet.of(ranges), base + head);
  }
}
