/** A row for each transition. Rows such as `start,q0` and `accept,q2,q3` may stand in for marks. */

import { warnOfLoneStates } from "../../reading/checks.js";
import type { ReadContext } from "../../reading/context.js";
import { listedIn, warnOfLookalike } from "../../reading/guesses.js";
import { applyMarks } from "../../reading/marks.js";
import { namesInOption } from "../../reading/options.js";
import { EDGE_ROLES, FOREIGN_ROLES, type ForeignRole, isRemarks, roleIn } from "../../reading/roles.js";
import { show } from "../../text/notice.js";
import { FLAG_ROLES, type Flag, partNamed, withoutLeadingMarks } from "../../text/vocabulary.js";
import { bodyOf, foreignColumn, markedState, meansNoTarget, secondTable, tooWide, unmark } from "./cells.js";
import type { EdgeColumns, Layout } from "./layout.js";
import type { Row } from "./records.js";

/** A row with "start" or "accept" in its first column or its source column. */
interface KeywordRow {
  readonly row: Row;
  readonly column: number;
  readonly role: Flag;
}

export class EdgeList {
  readonly #context: ReadContext;
  readonly #layout: Layout;
  readonly #columns: EdgeColumns;
  /** The columns that an acceptor leaves empty. */
  readonly #foreign = new Map<number, ForeignRole>();
  readonly #ignored = new Set<number>();
  readonly #firstColumn: number;
  /** The targets that were taken for no move. */
  readonly #noMoves = new Set<string>();
  #hasLists: boolean | undefined;

  constructor(context: ReadContext, layout: Layout, columns: EdgeColumns) {
    this.#context = context;
    this.#layout = layout;
    this.#columns = columns;
    this.#firstColumn = Math.max(0, layout.header.cells.findIndex(Boolean));
    for (const [column, heading] of layout.header.cells.entries()) {
      if (heading !== "" && !Object.values(columns).includes(column)) this.#addOtherColumn(heading, column);
    }
  }

  read(): void {
    const context = this.#context;
    const keyed: KeywordRow[] = [];
    for (const row of bodyOf(context, this.#layout)) {
      const found = this.#findKeyword(row);
      if (found) keyed.push(found);
      else this.#readEdge(row);
    }
    // Only the other rows tell whether "start" is a keyword or a name. Rows too short for a transition come first.
    const above = this.#layout.above.flatMap((row) => this.#findKeyword(row) ?? []);
    const isShort = ({ row }: KeywordRow): boolean => this.#edgeCells(row).filter(Boolean).length < 3;
    for (const found of [...above, ...keyed.filter(isShort)]) this.#applyKeyword(found);
    for (const found of keyed.filter((other) => !isShort(other))) {
      if (this.#listsStates(found)) this.#applyKeyword(found);
      else this.#readEdge(found.row);
    }
    if (this.#layout.above.some((row) => this.#isLegend(row))) throw secondTable(context, this.#layout.header.at);
    applyMarks(context);
    context.isLayoutGuessed = true;
    context.raw.hasTypedSymbols = true;
    const lookalike = [...this.#noMoves].find((cell) => cell !== "" && this.#isState(cell));
    if (lookalike)
      context.warn(
        `${show(lookalike)} is a state, but as a target it is read as no move`,
        undefined,
        "Put it in single quotes.",
      );
    this.#warnOfSets();
    warnOfLoneStates(context);
    context.raw.meaning = (label, at) =>
      listedIn(context, label).map((symbol) => {
        warnOfLookalike(context, symbol, at);
        return context.symbol(symbol, symbol === "");
      });
  }

  /** Whether a row above the header says something of a state, which a mere title does not. */
  #isLegend({ cells }: Row): boolean {
    return cells.length > 1 && !cells.some(partNamed) && cells.some((cell) => /\D/.test(cell) && this.#isState(cell));
  }

  #addOtherColumn(heading: string, column: number): void {
    const { at } = this.#layout.header;
    const [foreign, role] = [
      roleIn(FOREIGN_ROLES, heading),
      roleIn(EDGE_ROLES, heading) ?? roleIn(FLAG_ROLES, heading),
    ];
    if (foreign) this.#foreign.set(column, foreign);
    else if (role && role !== "label") {
      const hint = "An edge list has one source, symbol and target. Mark states as >p and *q.";
      throw this.#context.error("AMBIGUOUS", `the meaning of the column ${show(heading)} is not clear`, at, hint);
    } else {
      this.#ignored.add(column);
      if (!isRemarks(heading)) this.#context.warn(`the column ${show(heading)} is ignored`, at);
    }
  }

  #edgeCells({ cells }: Row): [source: string, symbol: string, target: string] {
    const { source, symbol, target } = this.#columns;
    return [cells[source] ?? "", cells[symbol] ?? "", cells[target] ?? ""];
  }

  #readEdge(row: Row): void {
    const context = this.#context;
    const { raw } = context;
    const headings = this.#layout.header.cells;
    const { cells, at } = row;
    const [source, symbol, target] = this.#edgeCells(row);
    if (cells.length > headings.length) throw tooWide(context, row, headings.length);
    for (const [column, role] of this.#foreign) {
      const isEmpty = !cells[column] || (role === "weight" && Number(cells[column]) === 0);
      if (!isEmpty) throw foreignColumn(context, headings[column], role, at);
    }
    if (row.width <= this.#columns.target && symbol !== "") throw context.error("SYNTAX", "the row has no target", at);
    const tail = this.#stateIn(source, at);
    if (meansNoTarget(target)) {
      this.#noMoves.add(target);
      return;
    }
    if (symbol === "" && context.isFirst("empty symbol")) context.warn("an empty symbol is read as epsilon", at);
    raw.edges.add(tail, raw.labels.addText(symbol), this.#stateIn(target, at), at);
  }

  /** `>` and `*` are this format's marks. `@`, or any mark beside rows that list states, may be part of a name. */
  #stateIn(cell: string, at: number): number {
    const { isStart, accepts } = withoutLeadingMarks(cell);
    if (!isStart && !accepts) return markedState(this.#context, cell, at);
    const isList = (row: Row): boolean => this.#findKeyword(row) !== undefined && this.#edgeCells(row).includes("");
    this.#hasLists ??= [...this.#layout.above, ...this.#layout.body()].some(isList);
    const isInDoubt = this.#hasLists || /^[^\w']*@/.test(cell);
    return isInDoubt ? this.#context.raw.states.addText(cell) : markedState(this.#context, cell, at);
  }

  #findKeyword(row: Row): KeywordRow | undefined {
    for (const column of [this.#firstColumn, this.#columns.source]) {
      const role = roleIn(FLAG_ROLES, (row.cells[column] ?? "").replace(/:$/, ""));
      if (role) return { row, column, role };
    }
    return undefined;
  }

  #isState(cell: string): boolean {
    const { raw, options } = this.#context;
    return (
      [cell, unmark(cell).name].some((name) => raw.states.find(name) >= 0) ||
      namesInOption(options.start).includes(cell)
    );
  }

  /** Whether a row that is long enough to be a transition is a list of states. */
  #listsStates({ row, column }: KeywordRow): boolean {
    const { labels } = this.#context.raw;
    const keyword = row.cells[column];
    const [source, symbol, target] = this.#edgeCells(row);
    const others = [source, symbol, target].filter((cell) => cell !== keyword);
    if (row.cells.length > this.#layout.header.cells.length) return true;
    if (column === this.#columns.symbol) {
      // "start" is a likely symbol and lists one state, but "accept,p,q" reads both ways.
      if (labels.find(keyword) >= 0 || !/^(?:accept|final)/i.test(keyword)) return false;
    } else if (!this.#isState(symbol)) return false;
    else if (labels.find(symbol) < 0 || !this.#isState(keyword)) return true;
    else if (!others.every((cell) => this.#isState(cell))) return false;
    const reason = `the row may be a transition, or a list of states after the keyword ${show(keyword)}`;
    throw this.#context.error("AMBIGUOUS", reason, row.at, "Mark states as >p and *q, and rename what is so called.");
  }

  #applyKeyword({ row: { cells, at }, column, role }: KeywordRow): void {
    const context = this.#context;
    const { raw } = context;
    context.note("keyword-rows", "rows that begin with start or accept list those states");
    for (const [other, cell] of cells.entries()) {
      if (other === column || cell === "" || (this.#ignored.has(other) && !this.#isState(cell))) continue;
      for (const name of this.#isState(cell) ? [cell] : cell.replace(/^\{|\}$/g, "").split(/[,;]/)) {
        raw.mark(this.#stateIn(name.trim(), at), role, at);
      }
    }
  }

  #warnOfSets(): void {
    const { states, edges } = this.#context.raw;
    if (!states.mayHold("{") && !states.mayHold(",")) return;
    const isSet = (name: string): boolean =>
      name
        .replace(/^\{|\}$/g, "")
        .split(",")
        .every((part) => part !== name && this.#isState(part.trim()));
    const set = states.names().findIndex(isSet);
    if (set < 0) return;
    const at = edges.places.get(edges.heads.view().indexOf(set));
    this.#context.warn(`${show(states.nameOf(set))} is read as the name of one state, and not as a set`, at);
  }
}
