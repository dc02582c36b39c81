import type { Suite } from "../harness/suite.js";
import { awkward, standard } from "./minimize.js";

/** Each name is also a section of docs/performance.md. */
export const SUITES: Record<string, Suite> = {
  standard,
  awkward,
};
