import { parseArgs } from "node:util";
import { NODE } from "./results.ts";
import type { Scenario, Suite } from "./suite.ts";

export const usage = `Usage: npm run bench -- [SUITE...] [options]

  --sizes 10,100       Run the scenarios that scale, at these sizes
  --scenarios ID,...   Run these scenarios (as well, if --sizes is given)
  --tools ID,...       Run only these tools
  --runs N             Runs for each tool in each scenario
  --timeout SECONDS    Limit for one run
  --no-save            Only print: leave benchmarks/results and docs alone
  --keep               Keep the generated projects, to profile them
  --report             Measure nothing: write the docs from the saved results
  --help               List the suites with their scenarios and tools`;

export interface Options {
  suites: readonly Suite[];
  sizes?: number[];
  scenarios?: string[];
  tools?: string[];
  runs?: number;
  timeoutSeconds?: number;
  save: boolean;
  keep: boolean;
  report: boolean;
  help: boolean;
}

export function parseOptions(args: string[], allSuites: readonly Suite[]): Options {
  const [text, flag] = [{ type: "string" }, { type: "boolean", default: false }] as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      sizes: text,
      scenarios: text,
      tools: text,
      runs: text,
      timeout: text,
      "no-save": flag,
      keep: flag,
      report: flag,
      help: flag,
    },
  });

  checkNames(
    "suite",
    positionals,
    allSuites.map(({ name }) => name),
  );
  const suites = allSuites.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
  const sizes = values.sizes
    ?.split(",")
    .map((size) => count("sizes", size))
    .sort((a, b) => a - b);
  const [scenarios, tools] = [values.scenarios?.split(","), values.tools?.split(",")];
  checkNames(
    "scenario",
    scenarios,
    suites.flatMap((suite) => suite.scenarios(sizes ?? suite.sizes).map(({ id }) => id)),
  );
  checkNames(
    "tool",
    tools,
    suites.flatMap((suite) => Object.keys(suite.tools)),
  );

  return {
    suites,
    sizes,
    scenarios,
    tools,
    runs: values.runs === undefined ? undefined : count("runs", values.runs),
    timeoutSeconds: values.timeout === undefined ? undefined : count("timeout", values.timeout),
    save: !values["no-save"],
    keep: values.keep,
    report: values.report,
    help: values.help,
  };
}

/** The suite's scenarios that the options ask for, with only the tools that they ask for. */
export function selectScenarios(suite: Suite, { sizes, scenarios, tools, runs }: Options): Scenario[] {
  return suite
    .scenarios(sizes ?? suite.sizes)
    .filter(({ node = NODE }) => node === NODE)
    .filter(
      ({ id, size }) => (!sizes && !scenarios) || (sizes && size !== undefined) || scenarios?.includes(id),
    )
    .map((scenario) => ({
      ...scenario,
      ...(runs !== undefined && { runs, secondsPerTool: undefined }),
      contenders: Object.fromEntries(
        Object.entries(scenario.contenders).filter(([tool]) => tools?.includes(tool) ?? true),
      ),
    }))
    .filter(({ contenders }) => Object.keys(contenders).length > 0);
}

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes whole numbers above 0, not "${text}".`);
  return Number(text);
}

function checkNames(kind: string, names: readonly string[] | undefined, known: readonly string[]): void {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no ${kind} "${unknown}". Choose from: ${[...new Set(known)].join(", ")}.`);
}
