import type { Metric } from "./suite.ts";

const threeDigits = new Intl.NumberFormat("en", { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

export const formatCount = (count: number): string => count.toLocaleString("en");

export const formatRatio = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export function formatValue(value: number, unit: Metric["unit"]): string {
  const scaled = (divisor: number, symbol: string): string =>
    `${threeDigits.format(value / divisor)} ${symbol}`;
  switch (unit) {
    case "seconds":
      return value < 1 ? scaled(1e-3, "ms") : scaled(1, "s");
    case "microseconds":
      return scaled(1, "µs");
    case "bytes":
      return value < 1e3 ? `${Math.round(value)} B` : value < 1e6 ? scaled(1e3, "kB") : scaled(1e6, "MB");
  }
}

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${header.map((_, i) => (cells[i] ?? "").replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}
