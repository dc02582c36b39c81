/** The libraries' messages are written for programmers. Here they are reworded for the page. */
import { PtdfaError } from "@ptdfa/core";
import { FORMATS } from "@ptdfa/io";
import type { Diagnostic } from "../messages.js";

/** The page's control for each option of reading. */
const CONTROLS: Readonly<Record<string, string>> = {
  format: "Format menu",
  start: "Start states field",
  accept: "Accepting states field",
  lines: "Lines field",
  epsilon: "Epsilon field",
  zero: "Label 0 menu",
  literal: "Literal labels box",
  choices: "JFLAP choices box",
};

/** How a hint names an option, and any values of it: "give the `zero` option `epsilon` or `symbol`". */
const OPTION_PHRASE = /\b(give )?the `(\w+)` option\b((?: (?:or )?(?:`[^`]+`|\d+|""))*)/gi;
/** A name between backticks, unless it is within the user's own text, which stands in double quotes. */
const QUOTED_OR_NAME = /"(?:[^"\\]|\\.)*"|`(\w[\w =-]*)`/g;
/** The name of a library's function, which is of no use on the page. */
const FUNCTION_NAME = /`[a-z]+[A-Z]\w*`/;

function withControls(hint: string, controls: typeof CONTROLS): string {
  // The command has no flag for this option, since it sets it by itself.
  if (hint.includes("`variables` option")) return "The ptdfa command can compare them, over one alphabet.";
  return hint.replace(OPTION_PHRASE, (phrase, give = "", option: string, values: string, at: number) => {
    const control = controls[option];
    if (control === undefined) {
      const flag = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      return `${give}the ptdfa command${give ? "" : "'s"} --${flag}${values.replaceAll("`", "")}`;
    }
    const inPlaceOfGive = (verb: string): string => give && `${give[0] === "G" ? verb : verb.toLowerCase()} `;
    if (control.endsWith("box")) return `${inPlaceOfGive("Tick")}the ${control}`;
    if (give && values) return `${inPlaceOfGive("Set")}the ${control} to${values}`;
    // As in "give the `start` option the name of a state".
    if (hint.startsWith(" the ", at + phrase.length)) return `${give}the ${control}`;
    return `${inPlaceOfGive("Use")}the ${control}${values}`;
  });
}

/** A format goes by its title in the menu. */
function withoutBackticks(text: string): string {
  return text.replace(QUOTED_OR_NAME, (match, name: string | undefined) =>
    name === undefined ? match : `“${FORMATS.find((format) => format.name === name)?.title ?? name}”`,
  );
}

/** An error or a notice as plain data, which can be sent to the page. Other options than `controls` are the command's. */
export function inPageTerms({ reason, place, hint }: Diagnostic, controls = CONTROLS): Diagnostic {
  const sentences = withControls(hint ?? "", controls).split(/(?<=\.) /);
  const advice = sentences.filter((sentence) => !FUNCTION_NAME.test(sentence)).join(" ");
  return { reason: withoutBackticks(reason), place, hint: withoutBackticks(advice) };
}

/** Anything that was thrown. */
export function diagnosticOf(error: unknown): Diagnostic {
  // The page's controls say how to read, and have no effect on a download.
  if (error instanceof PtdfaError) return inPageTerms(error, error.code === "UNWRITABLE" ? {} : CONTROLS);
  return { reason: error instanceof RangeError ? "this is too large for the browser" : `unexpected error: ${error}` };
}
