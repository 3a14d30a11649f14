import { join } from "node:path";
import { formatCount } from "./harness/format.ts";
import { measureNode, processMetrics, runNode } from "./harness/process.ts";
import type { Contender, Suite, Target } from "./harness/suite.ts";
import { toolRatio } from "./harness/targets.ts";
import { designSystem } from "./projects/design-system.ts";
import { writeFiles } from "./projects/files.ts";

const modes = [
  { id: "strict", title: "`strict`", strict: true },
  { id: "loose", title: "no `strict`", strict: false },
];

const tools = {
  menthol: { from: "@menthol/css", name: "css" },
  vanilla: { from: "@vanilla-extract/css", name: "style" },
};

function typeCheck(modules: number, tool: keyof typeof tools, strict: boolean): Contender {
  const { from, name } = tools[tool];
  const compilerOptions = {
    strict,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
  };
  return async (workspace) => {
    writeFiles(workspace.dir, {
      ...designSystem(modules, tool),
      // tsc fails on an unused directive, so a run with types that check nothing does not count.
      "src/mistake.css.ts": `import { ${name} } from "${from}";\n// @ts-expect-error\n${name}({ position: "absolut" });\n`,
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    });
    const tsc = join(workspace.app, "node_modules/typescript/bin/tsc");
    // The first start reads the compiler from disk, which would count against whichever tool goes first.
    await runNode([tsc, "--version"], workspace);
    return () => measureNode([tsc], workspace);
  };
}

const suite: Suite = {
  name: "types",
  dependencies: { typescript: "5.9.3", "@vanilla-extract/css": "1.21.3" },
  tools: { menthol: "Menthol", vanilla: "vanilla-extract" },
  metrics: processMetrics,
  sizes: [],
  timeoutSeconds: 120,
  scenarios: () =>
    [10, 300].flatMap((size) =>
      modes.map(({ id, title, strict }) => ({
        id: `${id}-${size}`,
        title: `${formatCount(size)} modules, ${title}`,
        runs: 3,
        contenders: {
          menthol: typeCheck(size, "menthol", strict),
          vanilla: typeCheck(size, "vanilla", strict),
        },
      })),
    ),
  targets: modes.map(({ id, title }): Target => ({
    label: `300 modules, ${title}: Menthol's time to vanilla-extract's`,
    atMost: 1,
    ratio: toolRatio(`${id}-300`, "menthol", "vanilla"),
  })),
  summaries: {
    types: { scenarios: ["strict-10", "strict-300"], metrics: ["time", "memory"] },
  },
};

export default suite;
