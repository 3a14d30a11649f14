import { pastLimits, type Refusal, refusalScript, SMALL_HEAP } from "@menthol/test-kit/past-limits";
import { formatCount, formatValue } from "./harness/format.ts";
import { runNode } from "./harness/process.ts";
import type { Contender, Scenario, Suite, Target } from "./harness/suite.ts";
import { writeFiles } from "./projects/files.ts";

interface Growth {
  fullSize: number;
  title: (size: number) => string;
  /** A style module, less its import. */
  source: (size: number) => string;
  /** Text that the CSS holds once for each `per` of the size. */
  mark: string;
  per: number;
}

const lines = (length: number, line: (i: number) => string): string =>
  Array.from({ length }, (_, i) => line(i)).join("\n");

const growths: Record<string, Growth> = {
  address: {
    fullSize: 1_000_000,
    title: (size) => `A data URL of ${formatValue(size, "bytes")}`,
    source: (size) => `export const a = css({ maskImage: "url(data:,${"Qk+/".repeat(size / 4)})!" });`,
    mark: "Qk+/",
    per: 4,
  },
  value: {
    fullSize: 1_000_000,
    title: (size) => `A value of ${formatValue(size, "bytes")}, all variables and references`,
    source: (size) =>
      `export const a = css({ top: 1, boxShadow: "${"@top -$x $ink(red), ".repeat(size / 20)}0 0" });`,
    mark: "var(--ink, red)",
    per: 20,
  },
  classes: {
    fullSize: 30_000,
    title: (size) => `A module of ${formatCount(size)} classes`,
    source: (size) =>
      lines(size, (i) => {
        const parent = i > 0 ? `\${c${i - 1}}` : "nav";
        return `export const c${i} = css({ top: ${i}, [\`${parent}:hover &\`]: { left: 1 }, "@media (width > ${i}px)": { order: 1 } });`;
      }),
    mark: "order: 1",
    per: 1,
  },
};

// The small module loads the compiler, which is no part of what grows.
const COMPILE = `import { fileURLToPath } from "node:url";
import { resolve } from "node:path";
import { createCompiler } from "@menthol/compiler";
const host = { resolve: (specifier) => fileURLToPath(import.meta.resolve(specifier)) };
const compiler = createCompiler({ root: process.cwd(), identifiers: "short", host });
async function build(file) {
  const { stylesheets } = await compiler.compile(resolve(file));
  return (await compiler.stylesheet(stylesheets.at(-1).id)).css;
}
await build("small.css.ts");
const start = performance.now();
const css = await build("large.css.ts");
const time = (performance.now() - start) / 1000;
console.log(JSON.stringify({ time, marks: css.split(process.argv[2]).length - 1 }));
`;

function compile({ source, mark, per }: Growth, size: number): Contender {
  return (workspace) => {
    const module = (of: number): string => `import { css } from "@menthol/css";\n${source(of)}\n`;
    writeFiles(workspace.dir, {
      "compile.mjs": COMPILE,
      "small.css.ts": module(per),
      "large.css.ts": module(size),
    });
    return async () => {
      const output = await runNode(["compile.mjs", mark], workspace);
      const { time, marks } = JSON.parse(output) as { time: number; marks: number };
      if (marks !== size / per)
        throw new Error(`The CSS holds \`${mark}\` ${marks} times, not ${size / per}.`);
      return { time };
    };
  };
}

const slowestRefusal: Contender = (workspace) => async () => {
  let time = 0;
  for (const [input, [, , limit]] of Object.entries(pastLimits)) {
    const output = await runNode(
      [SMALL_HEAP, "--input-type=module", "--eval", refusalScript(input)],
      workspace,
    );
    const { message, seconds } = JSON.parse(output) as Refusal;
    if (!message.includes(`limit of ${limit} `)) throw new Error(`For ${input}: ${message}`);
    time = Math.max(time, seconds);
  }
  return { time };
};

const SHARES = { quarter: 1 / 4, full: 1 };

const suite: Suite = {
  name: "limits",
  dependencies: { "@vanilla-extract/css": "1.21.3" },
  tools: { menthol: "Menthol" },
  metrics: { time: { label: "Time", unit: "seconds" } },
  sizes: [],
  timeoutSeconds: 60,
  scenarios: () => [
    {
      id: "refusal",
      title: `The slowest refusal of ${Object.keys(pastLimits).length} inputs past a limit`,
      runs: 3,
      contenders: { menthol: slowestRefusal },
    },
    ...Object.entries(growths).flatMap(([id, growth]) =>
      Object.entries(SHARES).map(([name, share]): Scenario => {
        const size = growth.fullSize * share;
        return {
          id: `${id}-${name}`,
          title: growth.title(size),
          runs: 3,
          contenders: { menthol: compile(growth, size) },
        };
      }),
    ),
  ],
  targets: [
    {
      label: "The slowest refusal to one second",
      atMost: 1,
      ratio: (median) => median("refusal", "menthol", "time"),
    },
    ...Object.entries(growths).map(([id, { title, fullSize }]): Target => ({
      label: `${title(fullSize)}: its time to that of a quarter of it`,
      atMost: 5,
      ratio: (median) => median(`${id}-full`, "menthol", "time") / median(`${id}-quarter`, "menthol", "time"),
    })),
  ],
};

export default suite;
