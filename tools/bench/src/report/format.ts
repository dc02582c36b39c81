import { geometricMean } from "../harness/measure.js";
import type { SpeedUp, Table } from "../harness/suite.js";

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString("en-US");
}

export function formatMs(ms: number): string {
  if (ms < 0.1) return ms.toPrecision(2);
  return ms < 100 ? ms.toFixed(ms < 1 ? 2 : 1) : formatCount(ms);
}

export function formatRatio(ratio: number): string {
  if (ratio < 0.1) return `${ratio.toPrecision(2)}×`;
  return `${ratio < 100 ? ratio.toFixed(ratio < 10 ? 2 : 1) : formatCount(ratio)}×`;
}

/** Warm, and cold in brackets. */
export function formatTimes({ ms, coldMs }: { ms: number; coldMs: number }): string {
  return `${formatMs(ms)} (${formatMs(coldMs)})`;
}

/** Warm, and cold in brackets, or else the one that was measured. */
export function formatSpeedUp({ warm, cold }: SpeedUp): string {
  const [first, second] = [warm, cold].filter((ratio) => ratio !== undefined).map(formatRatio);
  return second === undefined ? first : `${first} (${second})`;
}

/** The geometric means, in the form of `formatSpeedUp`. */
export function formatMean(speedUps: readonly SpeedUp[]): string {
  const [warm, cold] = [speedUps.flatMap(({ warm }) => warm ?? []), speedUps.flatMap(({ cold }) => cold ?? [])];
  return formatSpeedUp({
    name: "mean",
    ...(warm.length > 0 && { warm: geometricMean(warm) }),
    ...(cold.length > 0 && { cold: geometricMean(cold) }),
  });
}

export function formatMegabytes(bytes: number): string {
  return formatCount(bytes / 1e6);
}

/** A Markdown table, padded so that it also reads well in a terminal. */
export function formatTable({ columns, rows, summary, textColumns = 1 }: Table): string {
  const escaped = [columns, ...rows].map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  const widths = columns.map((_, i) => Math.max(3, ...escaped.map((row) => row[i].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => (i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(" | ")} |`;
  const rule = widths.map((width, i) => (i < textColumns ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  const lines = [escaped[0], rule, ...escaped.slice(1)].map(line);
  return [...lines, ...(summary ? ["", summary] : [])].join("\n");
}
