import { formatRatio, formatValue, markdownTable } from "./format.ts";
import { mediansOf, type Results } from "./results.ts";
import type { Suite } from "./suite.ts";

const SUBJECT = "menthol";

/** A suite's results as Markdown: figures, targets, and the machine and versions behind them. */
export function report(suite: Suite, results: Results): string {
  const parts = [figureTable(suite, results), targetTable(suite, results), conditions(results)];
  return parts.filter((part) => part !== "").join("\n\n");
}

function figureTable(suite: Suite, results: Results): string {
  const median = mediansOf(results);
  const metrics = Object.entries(suite.metrics);
  const rows = Object.entries(results).flatMap(([id, { title, outcomes }]) =>
    Object.entries(outcomes).map(([tool, outcome], i) => {
      const names = [i === 0 ? title : "", suite.tools[tool] ?? tool];
      if (outcome.status !== "measured")
        return [...names, "0", `${outcome.status}: ${outcome.reason.split("\n")[0]}`];
      const cells = metrics.map(([metric, { unit }]) => {
        const value = median(id, tool, metric);
        if (Number.isNaN(value)) return "";
        const ratio = value / median(id, SUBJECT, metric);
        return (
          formatValue(value, unit) +
          (tool !== SUBJECT && Number.isFinite(ratio) ? ` (${formatRatio(ratio)})` : "")
        );
      });
      return [...names, String(outcome.samples.length), ...cells];
    }),
  );
  return markdownTable(["Scenario", "Tool", "Runs", ...metrics.map(([, { label }]) => label)], rows);
}

function targetTable(suite: Suite, results: Results): string {
  const rows = suite.targets.map((target) => {
    const ratio = target.ratio(mediansOf(results));
    const [goal, met] =
      "atMost" in target
        ? [`at most ${target.atMost}×`, ratio <= target.atMost]
        : [`at least ${target.atLeast}×`, ratio >= target.atLeast];
    return Number.isFinite(ratio)
      ? [target.label, goal, formatRatio(ratio), met ? "met" : "**missed**"]
      : [target.label, goal, "", "not measured"];
  });
  return rows.length === 0 ? "" : markdownTable(["Ratio", "Target", "Measured", "Result"], rows);
}

/** A partial rerun can leave rows from several machines or versions in one table. */
function conditions(results: Results): string {
  const titles = new Map<string, string[]>();
  for (const { title, machine, versions } of Object.values(results)) {
    const packages = Object.entries(versions).map(([name, version]) => `\`${name}\` ${version}`);
    const text = machine + (packages.length > 0 ? `, with ${packages.join(", ")}` : "");
    titles.set(text, [...(titles.get(text) ?? []), title]);
  }
  return [...titles]
    .map(([text, names]) => `${titles.size > 1 ? `${names.join("; ")}: measured` : "Measured"} on ${text}.`)
    .join("\n\n");
}

/** Replaces what stands between a suite's two markers in a page. */
export function replaceSection(page: string, name: string, text: string): string {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const start = page.indexOf(open);
  const end = page.indexOf(close, start);
  if (start < 0 || end < 0)
    throw new Error(`The page has no place for the results. Add the lines ${open} and ${close} to it.`);
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`;
}
