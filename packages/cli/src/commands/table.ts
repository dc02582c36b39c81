import type { Command } from "../arguments/command.js";
import { acceptsCommand, nextCommand } from "./accepts.js";
import { COMBINING_COMMANDS } from "./combine.js";
import { compareCommand, subsetCommand } from "./compare.js";
import { distinguishCommand } from "./distinguish.js";
import { drawCommand } from "./draw.js";
import { infoCommand } from "./info.js";
import { overlapsCommand } from "./overlaps.js";
import { convertCommand, determinizeCommand, minimizeCommand, reduceCommand, trimCommand } from "./rewrite.js";
import { tokenizeCommand } from "./tokenize.js";
import { wordsCommand } from "./words.js";

/** Every command, under the headings of the help. */
export const COMMAND_GROUPS: Readonly<Record<string, readonly Command[]>> = {
  Rewrite: [minimizeCommand, reduceCommand, trimCommand, determinizeCommand, convertCommand, drawCommand],
  Ask: [
    infoCommand,
    compareCommand,
    subsetCommand,
    acceptsCommand,
    wordsCommand,
    nextCommand,
    distinguishCommand,
    overlapsCommand,
    tokenizeCommand,
  ],
  Combine: COMBINING_COMMANDS,
};
