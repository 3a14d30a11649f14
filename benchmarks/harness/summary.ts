import { formatRatio, formatValue, markdownTable } from "./format.ts";
import { inSharedRounds, mediansOf, type Results, roundsOf } from "./results.ts";
import { type Median, SUBJECT, type Suite, type Summary } from "./suite.ts";

const ratioOf = (median: Median, id: string, tool: string, metric: string): number =>
  median(id, tool, metric) / median(id, SUBJECT, metric);

export function ratioToMenthol(results: Results, id: string, tool: string, metric: string): number {
  return inSharedRounds(results, (median) => ratioOf(median, id, tool, metric));
}

/** A median, with its ratio to Menthol's. */
export function figure(suite: Suite, results: Results, id: string, tool: string, metric: string): string {
  const value = mediansOf(results)(id, tool, metric);
  const ratio = ratioToMenthol(results, id, tool, metric);
  if (Number.isNaN(value)) return "";
  const comparison = tool !== SUBJECT && Number.isFinite(ratio) ? ` (${formatRatio(ratio)})` : "";
  return formatValue(value, suite.metrics[metric]!.unit) + comparison;
}

/** The lowest and the highest that a ratio was in a single round. */
export function spread(results: Results, ratio: (median: Median) => number): string {
  const rounds = roundsOf(results).map(ratio).filter(Number.isFinite);
  if (rounds.length < 2) return "";
  return `${formatRatio(Math.min(...rounds))} to ${formatRatio(Math.max(...rounds))} in ${rounds.length}`;
}

/** A short table for the manual. One scenario has a row for each tool, and several have a column for each. */
export function summarize(suite: Suite, results: Results, summary: Summary): string {
  const { metrics } = summary;
  const ids = summary.scenarios.filter((id) => id in results);
  const tools = (summary.tools ?? Object.keys(suite.tools)).filter((tool) =>
    ids.some((id) => figure(suite, results, id, tool, metrics[0]!)),
  );
  const labelOf = (metric: string): string => suite.metrics[metric]!.label;
  if (summary.scenarios.length > 1) {
    const rows = ids.flatMap((id) =>
      metrics.map((metric) => [
        results[id]!.title + (metrics.length > 1 ? `: ${labelOf(metric)}` : ""),
        ...tools.map((tool) => figure(suite, results, id, tool, metric)),
      ]),
    );
    return markdownTable(
      [metrics.length > 1 ? "" : labelOf(metrics[0]!), ...tools.map((tool) => suite.tools[tool]!)],
      rows,
    );
  }
  const id = ids[0]!;
  const rows = tools.map((tool) => {
    const [first, ...others] = metrics.map((metric) => figure(suite, results, id, tool, metric));
    const rounds =
      tool === SUBJECT ? "" : spread(results, (median) => ratioOf(median, id, tool, metrics[0]!));
    return [suite.tools[tool]!, first!, rounds, ...others];
  });
  const [first, ...others] = metrics.map(labelOf);
  return markdownTable([results[id]?.title ?? "", first!, "Single rounds", ...others], rows);
}
