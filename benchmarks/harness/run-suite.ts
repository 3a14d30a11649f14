import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { formatValue } from "./format.ts";
import { interleave, predictTimeout } from "./measure.ts";
import { type Options, selectScenarios } from "./options.ts";
import { replaceSection, report } from "./report.ts";
import { describeMachine, type Outcome, readResults, replaceFile, type Results } from "./results.ts";
import type { Run, Scenario, Suite } from "./suite.ts";
import { summarize } from "./summary.ts";

export interface Host {
  /** The folder that holds `benchmarks/` and `docs/`. */
  repository: string;
  install: (suite: Suite) => string;
  progress: (line: string) => void;
}

const resultsFile = (suite: Suite, repository: string): string =>
  join(repository, "benchmarks/results", `${suite.name}.json`);

/** Measures the scenarios that the options select, saving after each, and returns their results. */
export async function runSuite(suite: Suite, options: Options, host: Host): Promise<Results> {
  const results: Results = {};
  const machine = describeMachine();
  // With these, a rerun of the largest size alone still knows which tools would time out.
  const saved = Object.entries(readResults(resultsFile(suite, host.repository))).filter(
    ([, result]) => result.machine === machine,
  );
  let app: string | undefined;
  for (const scenario of selectScenarios(suite, options)) {
    app ??= host.install(suite);
    const outcomes = await runScenario(scenario, {
      suite,
      options,
      host,
      app,
      earlier: { ...Object.fromEntries(saved), ...results },
    });
    const { id, title, size } = scenario;
    results[id] = { title, size, machine, versions: suite.dependencies, outcomes };
    if (options.save) await save(suite, results, host.repository);
  }
  return results;
}

interface Context {
  suite: Suite;
  options: Options;
  host: Host;
  app: string;
  earlier: Results;
}

async function runScenario(
  scenario: Scenario,
  { suite, options, host, app, earlier }: Context,
): Promise<Record<string, Outcome>> {
  const timeoutSeconds = options.timeoutSeconds ?? suite.timeoutSeconds;
  const folder = join(app, "projects", scenario.id);
  rmSync(folder, { recursive: true, force: true });

  const skipped: Record<string, Outcome> = {};
  const contenders: Record<string, () => Run | Promise<Run>> = {};
  for (const [tool, prepare] of Object.entries(scenario.contenders)) {
    const reason =
      scenario.size === undefined ? undefined : predictTimeout(earlier, tool, scenario.size, timeoutSeconds);
    const dir = join(folder, tool);
    mkdirSync(dir, { recursive: true });
    if (reason) skipped[tool] = { status: "not run", reason };
    else contenders[tool] = () => prepare({ dir, app, timeoutSeconds });
  }

  const progress = (tool: string, text: string): void =>
    host.progress(`${suite.name} › ${scenario.title} › ${tool}: ${text}`);
  const measured = await interleave(contenders, scenario, (tool, sample) => {
    const metrics = Object.entries(suite.metrics).filter(([metric]) => metric in sample);
    progress(
      tool,
      metrics.map(([metric, { unit }]) => `${metric} ${formatValue(sample[metric]!, unit)}`).join(", "),
    );
  });

  const outcomes: Record<string, Outcome> = {};
  for (const tool of Object.keys(scenario.contenders)) {
    const outcome = skipped[tool] ?? measured[tool]!;
    if (outcome.status !== "measured") progress(tool, `${outcome.status}: ${outcome.reason}`);
    // The lines after the first are a tool's own output, full of local paths.
    outcomes[tool] =
      outcome.status === "measured" ? outcome : { ...outcome, reason: outcome.reason.split("\n")[0]! };
  }

  if (options.keep) host.progress(`Kept ${folder}`);
  else rmSync(folder, { recursive: true, force: true });
  return outcomes;
}

/** Merges `fresh` over the saved results and writes the docs. A scenario is replaced whole, so its ratios come from one run. */
export async function save(suite: Suite, fresh: Results, repository: string): Promise<void> {
  const file = resultsFile(suite, repository);
  const merged = { ...readResults(file), ...fresh };
  const sizes = new Set(Object.values(merged).flatMap(({ size }) => size ?? []));
  const current = suite.scenarios([...sizes].sort((a, b) => a - b)).filter(({ id }) => id in merged);
  const lost = Object.keys(fresh).find((id) => !current.some((scenario) => scenario.id === id));
  if (lost)
    throw new Error(`The scenario "${lost}" cannot be saved. If it depends on a size, give it \`size\`.`);
  if (current.length === 0) return;
  const results = Object.fromEntries(current.map(({ id, title }) => [id, { ...merged[id]!, title }]));

  await writeFormatted(
    file,
    JSON.stringify(results, (_, value: unknown) =>
      typeof value === "number" ? Number(value.toPrecision(6)) : value,
    ),
  );
  replaceFile(file.replace(/json$/, "md"), `# ${suite.name}\n\n${report(suite, results)}\n`);
  for (const [name, text] of Object.entries(suite.figures?.(results) ?? {}))
    replaceFile(join(repository, "docs", name), text);
  const page = join(repository, "docs/performance.md");
  for (const [name, summary] of Object.entries(suite.summaries ?? {}))
    replaceFile(page, replaceSection(readFileSync(page, "utf8"), name, summarize(suite, results, summary)));
}

async function writeFormatted(filepath: string, text: string): Promise<void> {
  replaceFile(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
