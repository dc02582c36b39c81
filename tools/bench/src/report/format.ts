import type { Table } from "../harness/suite.js";

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString("en-US");
}

export function formatMs(ms: number): string {
  return ms < 100 ? ms.toFixed(ms < 1 ? 2 : 1) : formatCount(ms);
}

export function formatRatio(ratio: number): string {
  return `${ratio < 100 ? ratio.toFixed(ratio < 10 ? 2 : 1) : formatCount(ratio)}×`;
}

export function formatMegabytes(bytes: number): string {
  return formatCount(bytes / 1e6);
}

/** A Markdown table, padded so that it also reads well in a terminal. */
export function formatTable({ columns, rows, summary }: Table): string {
  const escaped = [columns, ...rows].map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  const widths = columns.map((_, i) => Math.max(3, ...escaped.map((row) => row[i].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(" | ")} |`;
  const rule = widths.map((width, i) => (i === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  const lines = [escaped[0], rule, ...escaped.slice(1)].map(line);
  return [...lines, ...(summary ? ["", summary] : [])].join("\n");
}
