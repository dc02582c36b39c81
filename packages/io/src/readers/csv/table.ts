/** A row for each state, and a column for each symbol. The rows are passed over twice: for their names, then their cells. */
import { EPSILON } from "@ptdfa/core";
import { splitExact, unquote } from "../../labels/exact.js";
import { hasOutput, notAnAcceptor, warnOfLookalike } from "../../labels/guesses.js";
import { FLAG_ROLES, FOREIGN_ROLES, roleIn } from "../../labels/roles.js";
import { show } from "../../notice.js";
import type { Reading } from "../../read/reading.js";
import { bodyOf, foreignColumn, isNoMove, markedState, tooWide, unmark } from "./cells.js";
import { isCorner, type Layout } from "./layout.js";

const YES = /^(?:y(?:es)?|t(?:rue)?|1|[x✓✔*→+]|->)$/i;
const NO = /^(?:|no?|f(?:alse)?|0|[-–—])$/i;

export function readTable(reading: Reading, layout: Layout): void {
  new Table(reading, layout).read();
}

class Table {
  readonly #reading: Reading;
  readonly #layout: Layout;
  readonly #headings: string[];
  /** The column of names. Those before it hold flags or marks, or nothing. */
  readonly #nameColumn: number;
  /** The states numbered below this have rows. */
  #rowCount = 0;
  #repeatsRows = false;

  constructor(reading: Reading, layout: Layout) {
    this.#reading = reading;
    this.#layout = layout;
    this.#headings = layout.header.cells;
    const first = this.#headings.findIndex((heading) => heading !== "" && !roleIn(FLAG_ROLES, heading));
    this.#nameColumn = first > 0 && isCorner(this.#headings[first]) && this.#headings.length > first + 1 ? first : 0;
    if (this.#nameColumn === 0)
      while (this.#headings[this.#nameColumn + 1] === "" && this.#hasOnlyMarks(this.#nameColumn)) this.#nameColumn++;
  }

  read(): void {
    const reading = this.#reading;
    const { draft } = reading;
    const { header } = this.#layout;
    const flags = this.#readNames();
    this.#checkCorner();
    const labels = this.#headings.map((heading, column) =>
      column <= this.#nameColumn || flags.has(column) || heading === "" ? undefined : this.#labelOf(heading),
    );
    // By column: whether some target has a row, and the first that has none.
    const known = new Set<number>();
    const strangers = new Map<number, [name: string, at: number]>();
    for (const { cells, at } of bodyOf(reading, this.#layout)) {
      const tail = draft.states.find(unmark(cells[this.#nameColumn]).name);
      for (const [column, cell] of cells.entries()) {
        const label = labels[column];
        if (flags.has(column)) this.#applyFlag(tail, column, cell, at);
        else if (label === undefined && cell !== "" && column > this.#nameColumn) {
          throw reading.error("SYNTAX", `the column of ${show(cell)} has no symbol in the header`, at);
        } else if (label !== undefined && cell !== "") {
          for (const head of this.#targets(cell, at)) {
            if (head < this.#rowCount) known.add(column);
            else if (!strangers.has(column)) strangers.set(column, [draft.states.nameOf(head), at]);
            draft.edges.add(tail, label, head, at);
          }
        }
      }
    }
    for (const [column, [name, at]] of strangers) {
      const role = roleIn(FOREIGN_ROLES, this.#headings[column]);
      if (role && (!known.has(column) || /^output/i.test(this.#headings[column])))
        throw foreignColumn(reading, this.#headings[column], role, header.at);
      if (!known.has(column) && this.#repeatsRows) throw this.#noHeader();
      if (reading.isFirst("no row")) reading.warn(`the target ${show(name)} has no row, so it has no transitions`, at);
    }
    const output = labels.findIndex((label, column) => label !== undefined && /^output$/i.test(this.#headings[column]));
    if (output >= 0 && !draft.tags.view().includes(1))
      throw foreignColumn(reading, this.#headings[output], "output", header.at);
    draft.meaning = (label) => [label];
  }

  #hasOnlyMarks(column: number): boolean {
    for (const { cells } of bodyOf(this.#reading, this.#layout))
      if (unmark(cells[column] ?? "").name !== "") return false;
    return true;
  }

  /** Declares a state for each row, and gives the columns that hold flags. */
  #readNames(): Set<number> {
    const reading = this.#reading;
    const { states } = reading.draft;
    const candidates = [...this.#headings.keys()].filter(
      (column) => column !== this.#nameColumn && roleIn(FLAG_ROLES, this.#headings[column]),
    );
    const values = candidates.map(() => new Set<string>());
    for (const row of bodyOf(reading, this.#layout)) {
      const { cells, at } = row;
      if (cells.length > this.#headings.length) throw tooWide(reading, row, this.#headings.length);
      const marks = cells.slice(0, this.#nameColumn).filter((_, column) => this.#headings[column] === "");
      const { size } = states;
      this.#repeatsRows =
        markedState(reading, marks.join("") + (cells[this.#nameColumn] ?? ""), at) < size || this.#repeatsRows;
      for (const [i, column] of candidates.entries()) values[i].add(cells[column] ?? "");
    }
    this.#rowCount = states.size;
    // A symbol may be called "start". Its column then names states.
    const holdsFlags = (column: number, cells: string[]): boolean =>
      column < this.#nameColumn ||
      cells.every((cell) => cell !== "" && (YES.test(cell) || NO.test(cell))) ||
      !cells.some((cell) => !/^[01]$/.test(cell) && (states.find(cell) >= 0 || cell.startsWith("{")));
    return new Set(candidates.filter((column, i) => holdsFlags(column, [...values[i]])));
  }

  /** A first row that is itself about a state is no header. */
  #checkCorner(): void {
    const corner = this.#headings[this.#nameColumn];
    if (isCorner(corner)) return;
    const { states } = this.#reading.draft;
    const { name, isStart, accepts } = unmark(corner);
    const isState = (cell: string): boolean => states.find(unmark(cell).name) >= 0;
    const rest = this.#headings.slice(this.#nameColumn + 1);
    const isAboutStates = rest.some((cell) => /\D/.test(cell) && isState(cell)) || /^\d+$/.test(name);
    if (isStart || accepts || isState(corner) || isAboutStates) throw this.#noHeader();
  }

  #noHeader(): Error {
    const hint = 'A table begins with "state" and the symbols, and an edge list with "from,symbol,to".';
    return this.#reading.error("SYNTAX", "the first row is no header of a known kind", this.#layout.header.at, hint);
  }

  #labelOf(heading: string): number {
    const reading = this.#reading;
    const exact = unquote(heading);
    if (exact === undefined) warnOfLookalike(reading, heading, this.#layout.header.at);
    const symbol = exact ?? reading.symbol(heading, heading === "&");
    reading.draft.declared.push(symbol);
    return symbol === null ? EPSILON : reading.draft.labels.addText(symbol);
  }

  #applyFlag(state: number, column: number, cell: string, at: number): void {
    const { draft } = this.#reading;
    const heading = this.#headings[column];
    if (NO.test(cell)) return;
    if (!YES.test(cell))
      throw this.#reading.error("SYNTAX", `expected yes or no under ${show(heading)}, not ${show(cell)}`, at);
    this.#reading.note("flag-columns", `the column ${show(heading)} marks states, and is no symbol`);
    if (roleIn(FLAG_ROLES, heading) === "start") draft.addStart(state, at);
    else draft.accept(state);
  }

  /** The name of a row wins over any other reading, since a subset construction names its states as sets. */
  #targets(cell: string, at: number): number[] {
    const reading = this.#reading;
    const hasRow = (name: string): boolean => reading.draft.states.find(unmark(name).name) >>> 0 < this.#rowCount;
    const isQuoted = unquote(cell) !== undefined;
    if (isQuoted || hasRow(cell)) return [markedState(reading, cell, at)];
    if (isNoMove(cell)) return [];
    if (cell.startsWith("{") !== cell.endsWith("}")) {
      throw reading.error(
        "SYNTAX",
        `the set ${show(cell)} is not closed`,
        at,
        'Put it in double quotes, as in "{p,q}".',
      );
    }
    if (hasOutput(cell) && !cell.includes("'") && reading.guesses("outputs")) {
      throw notAnAcceptor(reading, `the cell ${show(cell)} has an output (a Mealy machine)`, at);
    }
    const members = splitExact(cell.startsWith("{") ? cell.slice(1, -1) : cell).flatMap((member) => {
      const parts = member.split(/[\s;|]+/);
      return !hasRow(member) && parts.every(hasRow) ? parts : [member];
    });
    return members.map((member) => markedState(reading, member, at));
  }
}
