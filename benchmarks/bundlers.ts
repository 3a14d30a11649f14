import { rmSync } from "node:fs";
import { join } from "node:path";
import { formatCount } from "./harness/format.ts";
import { measureNode, processMetrics } from "./harness/process.ts";
import type { Contender, Scenario, Suite, Target } from "./harness/suite.ts";
import { fasterThanVanilla, scenarioId } from "./harness/targets.ts";
import { designSystem, designSystemValues, type Spelling } from "./projects/design-system.ts";
import { writeFiles } from "./projects/files.ts";
import { checkStyles, readOutput } from "./vite-build/output.ts";

const esbuild = (imports: string, plugin: string): string => `${imports}
import { build } from "esbuild";
await build({ entryPoints: ["src/main.ts"], bundle: true, outdir: "dist", plugins: [${plugin}] });
`;

const rollup = (imports: string, plugin: string): string => `${imports}
import { rollup } from "rollup";
import typescript from "rollup-plugin-esbuild";
const bundle = await rollup({ input: "src/main.ts", plugins: [${plugin}, typescript()] });
await bundle.write({ dir: "dist" });
`;

/** By bundler, then by tool. */
const scripts: Record<string, Partial<Record<Spelling, string>>> = {
  esbuild: {
    menthol: esbuild(
      `import { menthol } from "@menthol/unplugin/esbuild";`,
      `menthol({ identifiers: "short" })`,
    ),
    vanilla: esbuild(
      `import { vanillaExtractPlugin } from "@vanilla-extract/esbuild-plugin";`,
      `vanillaExtractPlugin({ identifiers: "short" })`,
    ),
    plain: esbuild("", ""),
  },
  Rollup: {
    menthol: rollup(
      `import { menthol } from "@menthol/unplugin/rollup";`,
      `menthol({ identifiers: "short" })`,
    ),
    vanilla: rollup(
      `import { vanillaExtractPlugin } from "@vanilla-extract/rollup-plugin";`,
      `vanillaExtractPlugin({ identifiers: "short", extract: true })`,
    ),
  },
};

const coldBuild =
  (script: string, spelling: Spelling, size: number): Contender =>
  (workspace) => {
    const dist = join(workspace.dir, "dist");
    writeFiles(workspace.dir, { ...designSystem(size, spelling), "build.js": script });
    return async () => {
      rmSync(dist, { recursive: true, force: true });
      const usage = await measureNode(["build.js"], workspace);
      checkStyles(readOutput(dist), designSystemValues(size));
      return usage;
    };
  };

const scenarios = (sizes: readonly number[]): Scenario[] =>
  Object.entries(scripts).flatMap(([bundler, tools]) =>
    sizes.map((size) => ({
      id: scenarioId(bundler, size),
      title: `${bundler}, ${formatCount(size)} modules`,
      size,
      runs: 7,
      secondsPerTool: 20,
      leastRuns: 5,
      contenders: Object.fromEntries(
        Object.entries(tools).map(([tool, script]) => [tool, coldBuild(script, tool as Spelling, size)]),
      ),
    })),
  );

const targets: Target[] = Object.keys(scripts).map((bundler) => fasterThanVanilla(bundler, 3.5));

const suite: Suite = {
  name: "bundlers",
  dependencies: {
    esbuild: "0.28.2",
    rollup: "4.71.1",
    "rollup-plugin-esbuild": "6.2.1",
    "@vanilla-extract/css": "1.21.3",
    "@vanilla-extract/esbuild-plugin": "2.3.22",
    "@vanilla-extract/rollup-plugin": "1.5.4",
  },
  tools: { menthol: "Menthol", vanilla: "vanilla-extract", plain: "Plain CSS" },
  metrics: processMetrics,
  sizes: [200],
  timeoutSeconds: 120,
  scenarios,
  targets,
  summaries: {
    bundlers: {
      scenarios: Object.keys(scripts).map((bundler) => scenarioId(bundler, 200)),
      metrics: ["time"],
    },
  },
};

export default suite;
