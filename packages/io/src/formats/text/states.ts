/** The lists of states, in which a count may come first and a name may have flags, as in `q1, F`. */

import type { ReadContext } from "../../reading/context.js";
import { show } from "../../text/notice.js";
import { flagsIn } from "../../text/vocabulary.js";
import { bareName, isNothing } from "./pieces.js";
import type { List, Lists } from "./roles.js";
import type { Statement } from "./statements.js";

export interface StateLists {
  readonly listed: readonly string[];
  readonly starts: readonly string[];
  readonly accepting: readonly string[];
}

export function stateListsOf(context: ReadContext, lists: Lists, statements: readonly Statement[]): StateLists {
  const tails = new Set(statements.map(({ pieces }) => bareName(pieces[0].text)));
  const namesIn = (list: List | undefined): string[] =>
    withoutCount(context, list, tails)
      .flat()
      .filter((name) => !isNothing(name) || tails.has(name) || name === "empty");
  const unmarked = (name: string): string => {
    const bare = bareName(name);
    return bare !== name && context.assume("marks", `${show(name)} is the state ${show(bare)}, with a mark`)
      ? bare
      : name;
  };
  const starts = namesIn(lists.start).map(unmarked);
  const columns = [0, -1].map((place) => new Set(statements.map(({ pieces }) => pieces.at(place)?.text)));
  // Where `id` and `@id` are both sources or both targets, the list says which of them accepts.
  const isApart = (name: string): boolean => columns.some((column) => column.has(name) && column.has(bareName(name)));
  const accepting = namesIn(lists.accepting).map((name) => (isApart(name) ? name : unmarked(name)));
  const rows = withoutCount(context, lists.states, tails);
  const listed: string[] = [];
  for (const row of rows) {
    for (const [index, name] of row.entries()) {
      // On a line of its own a state has only flags after it. In a long line, a flag is no state of a transition.
      const mayBeFlag = index > 0 && (rows.length > 1 || !tails.has(name));
      const flags = mayBeFlag && /^\(?[A-Za-z]+\)?$/.test(name) ? flagsIn(name).filter((flag) => !lists[flag]) : [];
      for (const flag of flags) (flag === "start" ? starts : accepting).push(listed[listed.length - 1]);
      if (flags.length > 0) context.note("flags", "S after a state makes it the start, and F makes it accept");
      else listed.push(name);
    }
  }
  const isCount = listed.length === 1 && /^\d+$/.test(listed[0]) && [...tails].some((tail) => tail !== listed[0]);
  return { listed: isCount ? [] : listed, starts, accepting };
}

/** The rows of the list, without comments, and without a first one that only counts the rest. */
function withoutCount(context: ReadContext, list: List | undefined, tails: ReadonlySet<string>): List["rows"] {
  // No state is called #, so it begins a comment.
  const rows =
    list?.rows.map((row) => (row.includes("#") && !tails.has("#") ? row.slice(0, row.indexOf("#")) : row)) ?? [];
  const [first, ...rest] = rows;
  if (!list || rest.length === 0 || first.length !== 1 || first[0] !== String(rest.flat().length)) return rows;
  if (![...tails].every((tail) => /^\d+$/.test(tail))) return rest;
  if (rest.every((row) => row.length === 1)) return rows;
  const reason = `${first[0]} may be a state, or the number of those below it`;
  throw context.error("AMBIGUOUS", reason, list.at, "Put the states on one line.");
}
