import type { Suite } from "../harness/suite.js";
import { bisimulation } from "./bisimulation.js";
import { command } from "./command.js";
import { lexers } from "./lexers.js";
import { lookups } from "./lookups.js";
import { masks } from "./masks.js";
import { matching } from "./matching.js";
import { awkward, real, standard } from "./minimize.js";
import { paper } from "./paper.js";
import { partition } from "./partition.js";
import { patterns } from "./patterns.js";
import { pipeline } from "./pipeline.js";
import { questions } from "./questions.js";
import { reading } from "./reading.js";
import { huge, scaling } from "./scaling.js";
import { small } from "./small.js";
import { startup } from "./startup.js";
import { stored } from "./stored.js";
import { words } from "./words.js";

/** Each name is also a block in one of the pages that report/pages.ts writes. Those of docs/performance.md come first. */
export const SUITES: Record<string, Suite> = {
  real,
  pipeline,
  words,
  questions,
  matching,
  masks,
  lexers,
  startup,
  standard,
  awkward,
  paper,
  scaling,
  huge,
  stored,
  lookups,
  small,
  bisimulation,
  partition,
  command,
  reading,
  patterns,
};
