/** What the command line asks of every suite. */
export interface SuiteOptions {
  /** Run on inputs so small that the figures mean nothing, to check that the suite works. */
  readonly smoke: boolean;
  /** Whether the row with this name was asked for. */
  readonly wants: (name: string) => boolean;
  /** A JSON Lines file of `{ source, flags }`, to use in place of the built-in patterns. */
  readonly corpus?: string | undefined;
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** A sentence under the table, such as the mean. */
  readonly summary?: string;
  /** How many columns are text, and so stand to the left. By default the first. */
  readonly textColumns?: number;
  /** The outcome, for the headline, the chart and the list of losses. */
  readonly contest?: Contest;
  /** A sentence that stands under the README's headline. */
  readonly caveat?: string;
}

export interface Contest {
  readonly work: string;
  readonly peer: string;
  readonly speedUps: readonly SpeedUp[];
}

/** The peer's time over ours, so below 1 is a loss. A whole process is only ever cold. */
export interface SpeedUp {
  readonly name: string;
  readonly warm?: number;
  readonly cold?: number;
}

/** Measures something. It throws if its contestants disagree. */
export type Suite = (options: SuiteOptions) => Table[] | Promise<Table[]>;
