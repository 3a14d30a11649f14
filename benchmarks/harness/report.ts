import { formatRatio, markdownTable } from "./format.ts";
import { inSharedRounds, type Results } from "./results.ts";
import { floorOf, SUBJECT, type Suite } from "./suite.ts";
import { figure, ratioToMenthol, spread } from "./summary.ts";

/** A suite's results as Markdown: figures, targets, the peers' wins, and the machine and versions behind them. */
export function report(suite: Suite, results: Results): string {
  const tables = new Set(Object.values(suite.metrics).map(({ table }) => table));
  const parts = [
    ...[...tables].map((table) => figureTable(suite, results, table)),
    targetTable(suite, results),
    peerWins(suite, results),
    conditions(results),
  ];
  return parts.filter((part) => part !== "").join("\n\n");
}

/** Only the main table counts the runs and says why a tool has none. */
function figureTable(suite: Suite, results: Results, table: string | undefined): string {
  const isMain = table === undefined;
  const metrics = Object.entries(suite.metrics).filter(([, metric]) => metric.table === table);
  const rows = Object.entries(results).flatMap(([id, { title, outcomes }]) =>
    Object.entries(outcomes)
      .filter(([, { status }]) => isMain || status === "measured")
      .map(([tool, outcome], i) => {
        const names = [i === 0 ? title : "", suite.tools[tool] ?? tool];
        if (outcome.status !== "measured") return [...names, "0", `${outcome.status}: ${outcome.reason}`];
        const cells = metrics.map(([metric]) => figure(suite, results, id, tool, metric));
        return [...names, ...(isMain ? [String(outcome.samples.length)] : []), ...cells];
      }),
  );
  return markdownTable(
    ["Scenario", "Tool", ...(isMain ? ["Runs"] : []), ...metrics.map(([, { label }]) => label)],
    rows,
  );
}

function peerWins(suite: Suite, results: Results): string {
  const peers = Object.keys(suite.tools).filter((tool) => tool !== SUBJECT && tool !== floorOf(suite));
  let compared = false;
  const lines = peers.flatMap((peer) =>
    Object.entries(suite.metrics).flatMap(([metric, { label }]) => {
      const wins = Object.entries(results).flatMap(([id, { title }]) => {
        const ratio = ratioToMenthol(results, id, peer, metric);
        compared ||= Number.isFinite(ratio);
        return ratio < 0.99 ? `${title} (${formatRatio(ratio)})` : [];
      });
      return wins.length > 0
        ? `- **${suite.tools[peer]}**, ${label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}: ${wins.join("; ")}`
        : [];
    }),
  );
  if (lines.length > 0) return `Where a peer beats Menthol by more than 1%:\n\n${lines.join("\n")}`;
  return compared ? "No peer beats Menthol by more than 1% in any of these figures." : "";
}

function targetTable(suite: Suite, results: Results): string {
  const rows = suite.targets.map((target) => {
    const ratio = inSharedRounds(results, target.ratio);
    const [goal, met] =
      "atMost" in target
        ? [`at most ${target.atMost}×`, ratio <= target.atMost]
        : [`at least ${target.atLeast}×`, ratio >= target.atLeast];
    return Number.isFinite(ratio)
      ? [target.label, goal, formatRatio(ratio), spread(results, target.ratio), met ? "met" : "**missed**"]
      : [target.label, goal, "", "", "not measured"];
  });
  return rows.length === 0
    ? ""
    : markdownTable(["Ratio", "Target", "Measured", "Single rounds", "Result"], rows);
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

/** Replaces what stands between two markers in a page. */
export function replaceSection(page: string, name: string, text: string): string {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const start = page.indexOf(open);
  const end = page.indexOf(close, start);
  if (start < 0 || end < 0)
    throw new Error(`The page has no place for the results. Add the lines ${open} and ${close} to it.`);
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`;
}
