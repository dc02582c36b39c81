/** What ptdfa's own packages share, so that each thing is written once. It is not meant for other programs. */

export { Partition } from "@ptdfa/partition";
export { propertySet, scanProperty } from "./alphabet/host-unicode.js";
export { classMembers, printClass } from "./alphabet/print-class.js";
export { standardSet } from "./alphabet/standard-sets.js";
export { variablesOf, withVariables } from "./alphabet/variables.js";
export { isStoredForm } from "./binary/layout.js";
export { reverseNfa } from "./determinize/reverse-nfa.js";
export { editDistance } from "./errors/edit-distance.js";
export { counted, invalid, show } from "./errors/error.js";
export { checkOptions } from "./errors/options.js";
export { attempt, Stage, WORK_OPTIONS } from "./errors/work-budget.js";
export { headsOn } from "./graph/graph.js";
export { LazyDfa } from "./match/lazy-dfa.js";
export { acceptsEveryText } from "./match/matcher.js";
export { HashTable, mix } from "./memory/hash-table.js";
export { IntList } from "./memory/int-list.js";
export { sortNumbers } from "./memory/sort-numbers.js";
export { checkAutomaton } from "./model/automaton.js";
export { withParts } from "./model/either-kind.js";
export { explore } from "./model/explore.js";
export {
  type ContextLabels,
  type LexerMachine,
  paysAtOnce,
  type RuleAction,
  searchedLoops,
  statesWithFewExits,
} from "./model/lexer-machine.js";
export { mergeLabels } from "./model/merge-labels.js";
export { codePointMoves, surrogatePairs } from "./text/decode.js";
export { encodeUtf8 } from "./text/encode.js";
export { EndingLengths } from "./words/ending-lengths.js";
