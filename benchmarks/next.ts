import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { formatCount } from "./harness/format.ts";
import { measureNode, processMetrics } from "./harness/process.ts";
import type { Contender, Scenario, Suite, Target } from "./harness/suite.ts";
import { fasterThanVanilla, scenarioId } from "./harness/targets.ts";
import { designSystem, designSystemValues, type Spelling } from "./projects/design-system.ts";
import { writeFiles } from "./projects/files.ts";
import { checkStyles, readOutput } from "./vite-build/output.ts";

const BUNDLERS = ["Turbopack", "webpack"];

/** Each defines `wrap`. */
const plugins: Record<Spelling, string> = {
  menthol: `import { withMenthol as wrap } from "@menthol/unplugin/next";`,
  vanilla: `import { createVanillaExtractPlugin } from "@vanilla-extract/next-plugin";
const wrap = createVanillaExtractPlugin({ unstable_turbopack: { mode: "auto" } });`,
  plain: "const wrap = (config) => config;",
};

const coldBuild =
  (bundler: string, spelling: Spelling, size: number): Contender =>
  (workspace) => {
    const { "src/main.ts": main, ...files } = designSystem(size, spelling);
    const config = { outputFileTracingRoot: workspace.app, typescript: { ignoreBuildErrors: true } };
    writeFiles(workspace.dir, {
      ...files,
      "src/classes.ts": main!.replace("document.body.dataset.classes =", "export default"),
      "app/layout.tsx": "export default ({ children }) => <html><body>{children}</body></html>;",
      "app/page.tsx": `import classes from "../src/classes";\nexport default () => <p>{classes}</p>;`,
      "next.config.js": `${plugins[spelling]}\nexport default wrap(${JSON.stringify(config)});`,
    });
    process.env.NEXT_TELEMETRY_DISABLED = "1";
    const command = [
      join(workspace.app, "node_modules/next/dist/bin/next"),
      "build",
      `--${bundler.toLowerCase()}`,
    ];
    return async () => {
      rmSync(join(workspace.dir, ".next"), { recursive: true, force: true });
      const { time } = await measureNode(command, workspace);
      const html = readFileSync(join(workspace.dir, ".next/server/app/index.html"), "utf8");
      const classes = html.split("<p>")[1]!.split("</p>")[0]!.replaceAll("&quot;", '"');
      const { css } = readOutput(join(workspace.dir, ".next/static"));
      checkStyles(
        { css, js: `document.body.dataset.classes = ${JSON.stringify(classes)};` },
        designSystemValues(size),
      );
      return { time };
    };
  };

const scenarios = (sizes: readonly number[]): Scenario[] =>
  BUNDLERS.flatMap((bundler) =>
    sizes.map((size) => ({
      id: scenarioId(bundler, size),
      title: `${bundler}, ${formatCount(size)} modules`,
      size,
      runs: 3,
      secondsPerTool: 60,
      contenders: Object.fromEntries(
        Object.keys(plugins).map((tool) => [tool, coldBuild(bundler, tool as Spelling, size)]),
      ),
    })),
  );

const targets: Target[] = BUNDLERS.map((bundler) => fasterThanVanilla(bundler, 1));

const suite: Suite = {
  name: "next",
  dependencies: {
    next: "16.5.3",
    react: "19.2.0",
    "react-dom": "19.2.0",
    typescript: "5.9.3",
    "@types/node": "20.19.43",
    "@types/react": "19.2.0",
    "@vanilla-extract/css": "1.21.3",
    "@vanilla-extract/next-plugin": "2.5.2",
  },
  tools: { menthol: "Menthol", vanilla: "vanilla-extract", plain: "Plain CSS" },
  // Next.js kills its workers, which then report no usage.
  metrics: { time: processMetrics.time },
  sizes: [200],
  timeoutSeconds: 400,
  scenarios,
  targets,
  summaries: {
    next: {
      scenarios: BUNDLERS.map((bundler) => scenarioId(bundler, 200)),
      metrics: ["time"],
    },
  },
};

export default suite;
