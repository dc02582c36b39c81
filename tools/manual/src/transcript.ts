/** A `$ ` line is a command. The lines up to the next one are what it prints: standard error, then standard output. */

export interface Exchange {
  readonly command: string;
  /** In this, `...` stands for any text. */
  readonly expected: string;
}

/** Whether the shell would ask for another line. */
function isOpen(lines: string[]): boolean {
  const delimiter = /(?<!<)<<\s*['"]?(\w+)/.exec(lines[0])?.[1];
  return delimiter === undefined ? /[\\|]$/.test(lines.at(-1) as string) : lines.at(-1) !== delimiter;
}

export function parseTranscript(text: string): Exchange[] {
  const [before, ...parts] = text.split(/^\$ /m);
  if (before !== "" || parts.length === 0) throw new Error("a transcript must start with a $ line");
  return parts.map((part) => {
    const lines = part.split("\n");
    const command = lines.splice(0, 1);
    while (lines.length > 0 && isOpen(command)) command.push(lines.shift() as string);
    return { command: command.join("\n"), expected: lines.join("\n") };
  });
}

/** Spaces at the end of a line do not show on a page, so they do not count. */
function tidy(text: string): string {
  return text.replace(/[ \t]+$/gm, "").trimEnd();
}

export function matches(expected: string, actual: string): boolean {
  const pieces = tidy(expected).split(/^\.\.\.\n|\.\.\./m);
  const pattern = pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join(".*");
  return new RegExp(`^${pattern}$`, "s").test(tidy(actual));
}
