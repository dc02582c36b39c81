/** The `marks` guess: `->p`, `p*` and `p` are one state, which starts or accepts as the marks say. */

import { show } from "../text/notice.js";
import { type Flag, type Marked, withoutMarks } from "../text/vocabulary.js";
import type { ReadContext } from "./context.js";
import { namesInOption } from "./options.js";

/** The bits for how the transitions use a name. */
const [AS_SOURCE, AS_TARGET] = [1, 2];

const SILENCE = "If they are one, drop the mark. If they are two, the `literal` option `marks` silences this warning.";

/** Call it once all is read. `listsAccepting` says that the file lists accepting states, even if it lists none. */
export function applyMarks(context: ReadContext, listsAccepting = false): void {
  const { raw } = context;
  const { states, edges } = raw;
  if (states.isAscii() && ![..."*>@("].some((mark) => states.mayHold(mark))) return;
  const uses = new Uint8Array(states.size);
  for (const tail of edges.tails.view()) uses[tail] |= AS_SOURCE;
  for (const head of edges.heads.view()) uses[head] |= AS_TARGET;
  const listed = { start: raw.starts.size > 0, accepting: listsAccepting || raw.hasAccepting() };
  const written = states.names();
  const marks = marksOf(context, uses, listed);
  const example = written.findIndex((name, state) => name !== marks[state].name);
  const describe = (state: number): string =>
    `${show(written[state])} is the state ${show(marks[state].name)}, with a mark`;
  if (example < 0 || !context.assume("marks", describe(example))) return;
  const firsts = new Map<string, number>();
  const meanings = new Map<number, number>();
  for (const [state, { name, isStart, accepts }] of marks.entries()) {
    const first = firsts.get(name) ?? state;
    firsts.set(name, first);
    if (isStart) raw.addStart(first, 0);
    if (accepts) raw.accept(first);
    if (first === state) continue;
    meanings.set(state, first);
    // A mark on a state's row alone is usual. But two spellings that are both sources, or both targets, may be two
    // states; and so may any two where the marks are not needed.
    const [isMarkedStart, isMarkedAccepting] = [isStart || marks[first].isStart, accepts || marks[first].accepts];
    const isNeedless = (isMarkedStart && listed.start) || (isMarkedAccepting && listed.accepting);
    const isRisky = isNeedless ? uses[first] && uses[state] : isMarkedAccepting && uses[first] & uses[state];
    if (isRisky && context.isFirst("merged by marks")) {
      context.assume(
        "marks",
        `${show(written[first])} and ${show(written[state])} are read as one state, with a mark`,
        {},
      );
    }
    uses[first] |= uses[state];
  }
  raw.mergeStates(meanings);
  raw.rename = (name, state) => marks[state]?.name ?? name;
}

/**
 * Where the file or an option lists the starts or the accepting states, a mark is a part of the name, unless it only
 * repeats that list for a state that is not also used without it. So `id` and `@id` stay apart.
 */
function marksOf(context: ReadContext, uses: Uint8Array, listed: Record<Flag, boolean>): Marked[] {
  const { states, starts, tags } = context.raw;
  const accepted = new Set(namesInOption(context.options.accept));
  const listsAccepting = listed.accepting || accepted.size > 0;
  return states
    .names()
    .map(withoutMarks)
    .map((marked, state) => {
      const bare = states.find(marked.name);
      const isApart = bare >= 0 && (uses[bare] & uses[state]) !== 0;
      const isListed = accepted.has(marked.name) || (bare >= 0 && tags.get(bare) !== 0 && tags.get(state) === 0);
      // `->p` may mark only the first mention of the start. As a state of its own, nothing would lead to it.
      const isReached = (uses[state] & AS_TARGET) !== 0 || starts.has(state);
      const startAgrees = !marked.isStart || !listed.start || (starts.has(bare) && !(isApart && isReached));
      const acceptingAgrees = !marked.accepts || !listsAccepting || (isListed && !isApart);
      if (marked.name !== "" && startAgrees && acceptingAgrees) return marked;
      const isInDoubt = isApart && (isListed || (marked.isStart ? starts.has(bare) : tags.get(state) > tags.get(bare)));
      if (isInDoubt && context.mayAssume("marks") && context.isFirst("apart despite marks")) {
        context.warn(
          `${show(states.nameOf(state))} and ${show(marked.name)} are read as two states`,
          undefined,
          SILENCE,
        );
      }
      return { name: states.nameOf(state), isStart: false, accepts: false };
    });
}
