/** Sizes, in points, and colours. */

export const FONT_SIZE = { name: 14, caption: 10, edge: 13, heading: 15 } as const;
export const LINE_HEIGHT = { name: 16, caption: 12, edge: 15 } as const;
/** The distance between the two circles of an accepting state. */
export const RING_GAP = 4;

export const FIXED_FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
export const HEADING_FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

/** A colour on a light page, and on a dark one. No two colours are the same on a light page. */
export type Colour = readonly [light: string, dark: string];

export const COLOURS = {
  page: ["#ffffff", "#14171c"],
  rule: ["#e2e6eb", "#2e343d"],
  text: ["#1c2128", "#e8ecf1"],
  line: ["#4a5461", "#aab4c0"],
  state: ["#fdfdfe", "#1c2027"],
  droppedText: ["#666e79", "#98a1ad"],
  droppedLine: ["#9aa2ad", "#69727e"],
  droppedState: ["#eef0f2", "#24282f"],
} as const satisfies Record<string, Colour>;

/** For groups of merged states, used in turn. Neighbours differ in lightness as well as in hue. */
export const GROUP_COLOURS: readonly { readonly fill: Colour; readonly line: Colour }[] = [
  { fill: ["#cfe5ff", "#17385f"], line: ["#1f6fc9", "#6db1ff"] },
  { fill: ["#ffe2b3", "#553607"], line: ["#b86a00", "#f2ae49"] },
  { fill: ["#c8f0d8", "#12432b"], line: ["#1a8350", "#5bcf90"] },
  { fill: ["#fbd5e8", "#571f3d"], line: ["#bd3a7e", "#f28bbf"] },
  { fill: ["#e2dafe", "#382a6b"], line: ["#6e4fd0", "#b19cfb"] },
  { fill: ["#f6f2a9", "#45410b"], line: ["#857c00", "#d6cd4d"] },
  { fill: ["#c2eff2", "#0e4148"], line: ["#0c7f8a", "#52ccd8"] },
  { fill: ["#ffd6cf", "#5c221a"], line: ["#c7402d", "#fb9181"] },
];

/**
 * Shapes carry their light colours as attributes, which every SVG program understands. This style sheet swaps
 * those that `markup` uses, where the viewer prefers dark.
 */
export function darkStyleFor(markup: string): string {
  const colours = [...Object.values(COLOURS), ...GROUP_COLOURS.flatMap(({ fill, line }) => [fill, line])];
  const rules = ["fill", "stroke"].flatMap((property) =>
    colours
      .filter(([light]) => markup.includes(`${property}="${light}"`))
      .map(([light, dark]) => `.ptdfa [${property}="${light}"] { ${property}: ${dark} }`),
  );
  return ["@media (prefers-color-scheme: dark) {", ...rules, "}"].join("\n");
}
