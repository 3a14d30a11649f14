import { format } from "prettier";
import { installApp, repository } from "./harness/app.ts";
import { parseOptions, usage } from "./harness/options.ts";
import { report } from "./harness/report.ts";
import { runSuite, save } from "./harness/run-suite.ts";
import type { Suite } from "./harness/suite.ts";
import { suites } from "./suites.ts";

function describe(suite: Suite): string {
  const scenarios = suite.scenarios(suite.sizes).map(({ id }) => id);
  return `${suite.name}\n  scenarios: ${scenarios.join(", ")}\n  tools: ${Object.keys(suite.tools).join(", ")}`;
}

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2), suites);
  if (options.help) return console.log([usage, ...options.suites.map(describe)].join("\n\n"));

  for (const suite of options.suites) {
    if (options.report) {
      await save(suite, {}, repository);
      continue;
    }
    const results = await runSuite(suite, options, {
      repository,
      install: installApp,
      progress: console.error,
    });
    const outcomes = Object.values(results).flatMap((result) => Object.values(result.outcomes));
    if (outcomes.length > 0)
      console.log(await format(`## ${suite.name}\n\n${report(suite, results)}`, { parser: "markdown" }));
    if (outcomes.some(({ status }) => status === "failed")) process.exitCode = 1;
  }
}

await main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
