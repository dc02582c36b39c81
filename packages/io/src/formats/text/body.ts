/** Tells the sections that hold transitions from those that hold lists. */

import { splitList } from "../../text/lists.js";
import type { Line } from "../../text/source.js";
import type { Part } from "../../text/vocabulary.js";
import { bareName, hasTransitionArrow, isBracketed, itemsIn, piecesOf } from "./pieces.js";
import type { List } from "./roles.js";
import type { Section } from "./sections.js";
import { cutLines, type Statement } from "./statements.js";

/** Headings whose values are never a part of the automaton. */
const COUNT_OR_REMARK = /^(?:num|n[ro]?[ _.]|count|name|title|descr|comment|note|lang|regex|test|L$)/i;

/** The sections, with the lines that may be transitions cut into pieces. */
export class SortedSections {
  /** The lines that may be transitions, in the order of the file. */
  readonly body: Statement[];
  /** Whether a heading says that they are. */
  readonly isHeaded: boolean;
  readonly #sections: readonly Section[];
  readonly #names: Set<string>;
  readonly #setsAreNames: boolean;

  constructor(given: readonly Section[]) {
    const sections = given.map((section) => ({ ...section, part: section.part ?? partByShape(section) }));
    this.#sections = sections;
    this.isHeaded = sections.some(({ part, lines }) => part === "transitions" && lines.length > 0);
    const body = sections.filter(({ part, heading }) => part === "transitions" || (heading === "" && !this.isHeaded));
    const listed = sections.filter(({ part }) => part === "states" || !part).flatMap(({ lines }) => lines);
    const compounds = new Set(listed.flatMap(({ text }) => compoundsIn(text)));
    this.body = cutLines(
      body.flatMap(({ lines }) => lines),
      compounds,
    );
    const rows = this.body.filter(({ pieces }) => pieces.length >= 3);
    this.#names = new Set(rows.flatMap(({ pieces }) => pieces.map(({ text }) => bareName(text))));
    this.#setsAreNames = rows.some(({ pieces }) => isBracketed(bareName(pieces[0].text)));
  }

  /** Whether a transition has this as a state or a symbol. */
  isName(text: string): boolean {
    return this.#names.has(text) && (this.#setsAreNames || !isBracketed(text));
  }

  listOf(heading: string, lines: readonly Line[], at = lines[0].at): List {
    const rows = lines.map(({ text }) => itemsIn(text, (item) => this.isName(item)));
    return { heading, at, lines, rows };
  }

  /** All that stands under the headings of one part. */
  listFor(part: Part): List | undefined {
    const all = this.#sections.filter((section) => section.part === part);
    // Beside an alphabet, "input" heads words to try.
    const surer = all.filter(({ heading }) => !/^inputs?$/i.test(heading));
    const sections = surer.length > 0 ? surer : all;
    return (
      sections[0] &&
      this.listOf(
        sections[0].heading,
        sections.flatMap(({ lines }) => lines),
        sections[0].at,
      )
    );
  }

  /** The lists under headings that say nothing, and those under none that cannot be transitions. */
  otherLists(): List[] {
    return this.#sections.flatMap(({ heading, part, lines, at }) => {
      if (part || lines.length === 0 || COUNT_OR_REMARK.test(heading)) return [];
      if (heading !== "") return [this.listOf(heading, lines, at)];
      return this.isHeaded ? lines.map((line) => this.listOf("", [line])) : [];
    });
  }
}

/** Under a heading that says nothing, lines with arrows or tuples are transitions, and so are many lines of three. */
function partByShape({ heading, lines }: Section): "transitions" | undefined {
  if (heading === "" || lines.length === 0 || COUNT_OR_REMARK.test(heading)) return undefined;
  const isTransition = ({ text }: Line): boolean =>
    hasTransitionArrow(text) || (piecesOf(text).length >= 3 && (lines.length > 1 || /^[[{] ?\(/.test(text)));
  return lines.every(isTransition) ? "transitions" : undefined;
}

function compoundsIn(text: string): string[] {
  const items = splitList(isBracketed(text) ? text.slice(1, -1) : text);
  return items.filter((item) => item.includes(" ")).map(bareName);
}
