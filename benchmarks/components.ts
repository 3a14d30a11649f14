import { formatCount } from "./harness/format.ts";
import { processMetrics } from "./harness/process.ts";
import type { Contender, Scenario, Suite, Target } from "./harness/suite.ts";
import { toolRatio } from "./harness/targets.ts";
import { components, type Form } from "./projects/components.ts";
import { designSystemValues } from "./projects/design-system.ts";
import { lastTitle, ordinaryApp } from "./projects/large-app.ts";
import { viteBuild } from "./vite-build/contender.ts";
import { sizeMetrics } from "./vite-build/output.ts";
import { tools } from "./vite-build/tools.ts";

const MODULES_PER_COMPONENT = 4;

const withoutStyles = (tool: string, modules: number): Contender =>
  viteBuild(tools[tool]!, { files: () => ordinaryApp(modules), values: {}, script: lastTitle(modules) });

const withStyles = (tool: string, form: Form, count: number): Contender =>
  viteBuild(tools[tool]!, { files: () => components(count, form), values: designSystemValues(count) });

const scenarios = (sizes: readonly number[]): Scenario[] =>
  sizes.flatMap((size): Scenario[] => {
    const modules = size * MODULES_PER_COMPONENT;
    return [
      {
        id: `ordinary-${modules}`,
        title: `${formatCount(modules)} modules with no styles`,
        size,
        // The target is a small difference.
        runs: 31,
        contenders: { menthol: withoutStyles("menthol", modules), plain: withoutStyles("plain", modules) },
      },
      {
        id: `components-${size}`,
        title: `${formatCount(size)} components`,
        size,
        runs: 9,
        secondsPerTool: 45,
        leastRuns: 5,
        contenders: {
          menthol: withStyles("menthol", "inside", size),
          files: withStyles("menthol", "beside", size),
          stylex: withStyles("stylex", "stylex", size),
        },
      },
    ];
  });

const targets: Target[] = [
  {
    label: "4,000 modules with no styles, time: Menthol to no plugin",
    atMost: 1.03,
    ratio: toolRatio("ordinary-4000", "menthol", "plain"),
  },
  {
    label: "1,000 components, time: StyleX to Menthol",
    atLeast: 3,
    ratio: toolRatio("components-1000", "stylex", "menthol"),
  },
  {
    label: "1,000 components, time: styles inside to style files",
    atMost: 1.25,
    ratio: toolRatio("components-1000", "menthol", "files"),
  },
];

const suite: Suite = {
  name: "components",
  dependencies: {
    vite: "8.4.4",
    react: "19.2.0",
    "@vanilla-extract/css": "1.21.3",
    "@stylexjs/stylex": "0.19.1",
    "@stylexjs/unplugin": "0.19.1",
  },
  tools: { menthol: "Menthol", files: "Menthol, with style files", stylex: "StyleX", plain: "No plugin" },
  metrics: { ...processMetrics, ...sizeMetrics },
  sizes: [1000],
  timeoutSeconds: 120,
  scenarios,
  targets,
  summaries: {
    components: { scenarios: ["ordinary-4000", "components-1000"], metrics: ["time"] },
  },
};

export default suite;
