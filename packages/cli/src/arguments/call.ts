import type { WorkOptions } from "@ptdfa/core";
import { Failure } from "../system/failure.js";
import type { FlagName } from "./flags.js";

/** Where an automaton comes from. */
export interface Source {
  readonly kind: "file" | "pattern" | "lexer";
  /** The path, `-` for standard input, or the pattern. */
  readonly text: string;
  /** Its place among the sources of its kind, which picks its value of a flag that is given for each. */
  readonly rank: number;
}

/** A command line that has been parsed. */
export class Call {
  readonly sources: readonly Source[];
  readonly operands: readonly string[];
  readonly #values: ReadonlyMap<FlagName, readonly string[]>;
  #fileCount: number;

  constructor(sources: Source[], operands: string[], values: ReadonlyMap<FlagName, readonly string[]>) {
    this.#fileCount = sources.filter(({ kind }) => kind === "file").length;
    this.sources = sources;
    this.operands = operands;
    this.#values = values;
  }

  has(flag: FlagName): boolean {
    return this.#values.has(flag);
  }

  /** A flag that is given once holds for every source, and one that is repeated for each in turn. */
  value(flag: FlagName, source: Source | undefined = this.sources[0]): string | undefined {
    const values = this.#values.get(flag);
    return values?.[source?.rank ?? 0] ?? values?.[0];
  }

  /** Whether there are several files, and the flag is given once for each. */
  goesInTurn(flag: FlagName): boolean {
    return this.#fileCount > 1 && this.#values.get(flag)?.length === this.#fileCount;
  }

  /** The values of a flag that may be repeated for one file. */
  values(flag: FlagName, source: Source): readonly string[] | undefined {
    const values = this.#values.get(flag);
    return this.goesInTurn(flag) ? values?.slice(source.rank, source.rank + 1) : values;
  }

  /** The same call on one of its sources, with `output` as the value of `-o`. */
  narrowedTo(source: Source, output: string): Call {
    const call = new Call([source], [...this.operands], new Map(this.#values).set("output", [output]));
    call.#fileCount = this.#fileCount;
    return call;
  }

  /** A whole number such as 1000, 1_000 or 1e3, or Infinity for `none`. */
  count(flag: FlagName): number | undefined {
    const text = this.value(flag);
    if (text === undefined) return undefined;
    if (/^(?:none|infinity)$/i.test(text)) return Number.POSITIVE_INFINITY;
    const count = /^\d[\d_]*(?:(?:\.\d+)?e\d+)?$/i.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
    if (Number.isInteger(count)) return count;
    throw new Failure(`--${flag} takes a whole number, and not ${JSON.stringify(text)}`);
  }

  /** The value of a flag that takes seconds, such as 10 or 0.5. */
  milliseconds(flag: FlagName): number | undefined {
    const text = this.value(flag);
    if (text === undefined) return undefined;
    if (/^\d*\.?\d+$/.test(text)) return Math.round(1000 * Number(text));
    throw new Failure(`--${flag} takes a number of seconds, and not ${JSON.stringify(text)}`);
  }

  /** The options for work that can grow exponentially. */
  get work(): WorkOptions {
    return { workLimit: this.count("work-limit"), timeLimit: this.milliseconds("time-limit") };
  }
}
