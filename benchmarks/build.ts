import { barChart } from "./harness/chart.ts";
import { formatCount } from "./harness/format.ts";
import { processMetrics } from "./harness/process.ts";
import { NODE } from "./harness/results.ts";
import type { Median, Scenario, Suite, Target } from "./harness/suite.ts";
import { toolRatio } from "./harness/targets.ts";
import { braid, vocs } from "./projects/code-bases.ts";
import { designSystem, designSystemValues } from "./projects/design-system.ts";
import { largeApp } from "./projects/large-app.ts";
import { sharedUtilities } from "./projects/utilities.ts";
import { type Project, viteBuild } from "./vite-build/contender.ts";
import { sizeMetrics } from "./vite-build/output.ts";
import { tools } from "./vite-build/tools.ts";

const HEADLINE = 1000;
const ON_NODE_20 = "modules-1000-node-20";

function builds(
  project: Project,
  ids = Object.keys(tools).filter((id) => id !== "atomic"),
): Pick<Scenario, "runs" | "contenders"> {
  const usable = ids.filter((id) => NODE >= (tools[id]!.oldestNode ?? 0));
  return {
    runs: 9,
    contenders: Object.fromEntries(usable.map((id) => [id, viteBuild(tools[id]!, project)])),
  };
}

const system = (size: number): Project => ({
  files: (spelling) => designSystem(size, spelling),
  values: designSystemValues(size),
});

const scenarios = (sizes: readonly number[]): Scenario[] => [
  ...sizes.map((size) => ({
    id: `modules-${size}`,
    title: `${formatCount(size)} modules`,
    size,
    secondsPerTool: size < 1000 ? 5 : size < 10_000 ? 24 : 36,
    leastRuns: size === HEADLINE ? 5 : 1,
    ...builds(system(size), size === HEADLINE ? Object.keys(tools) : undefined),
  })),
  {
    id: ON_NODE_20,
    title: "1,000 modules, on Node 20",
    node: 20,
    secondsPerTool: 24,
    leastRuns: 5,
    ...builds(system(HEADLINE), ["menthol", "vanilla", "plain"]),
  },
  // Sanity's plugin cannot build Braid.
  { id: "braid", title: "Braid", secondsPerTool: 6, ...builds(braid, ["menthol", "vanilla"]) },
  { id: "vocs", title: "vocs", secondsPerTool: 6, ...builds(vocs, ["menthol", "vanilla", "sanity"]) },
  {
    id: "large-app",
    title: "4,000 modules, 150 style files",
    secondsPerTool: 8,
    ...builds({ files: (spelling) => largeApp(4000, 150, spelling), values: designSystemValues(150) }),
  },
  {
    id: "utilities",
    title: "200 files on 10,000 classes",
    secondsPerTool: 6,
    ...builds({
      files: (spelling) => sharedUtilities(200, 10_000, spelling),
      values: { "z-index": 10_000, order: 200 },
    }),
  },
];

const aboveFloor = (median: Median, scenario: string): number =>
  median(scenario, "menthol", "time") - median(scenario, "plain", "time");

const targets: Target[] = [
  {
    label: "1,000 modules, time: Menthol to Panda 2",
    atMost: 1,
    ratio: toolRatio("modules-1000", "menthol", "panda2"),
  },
  {
    label: "1,000 modules, time: Menthol with `atomic` to Panda 2",
    atMost: 1,
    ratio: toolRatio("modules-1000", "atomic", "panda2"),
  },
  {
    label: "1,000 modules, time: vanilla-extract to Menthol",
    atLeast: 9,
    ratio: toolRatio("modules-1000", "vanilla", "menthol"),
  },
  {
    label: "1,000 modules on Node 20, time: vanilla-extract to Menthol",
    atLeast: 9,
    ratio: toolRatio(ON_NODE_20, "vanilla", "menthol"),
  },
  {
    label: "1,000 modules on Node 20, time: Menthol to plain CSS",
    atMost: 1.7,
    ratio: toolRatio(ON_NODE_20, "menthol", "plain"),
  },
  {
    label: "1,000 modules on Node 20, peak memory: Menthol to plain CSS",
    atMost: 1.2,
    ratio: toolRatio(ON_NODE_20, "menthol", "plain", "memory"),
  },
  {
    label: "10 modules, time: Menthol to plain CSS",
    atMost: 1.25,
    ratio: toolRatio("modules-10", "menthol", "plain"),
  },
  {
    label: "Menthol's time above plain CSS: 10,000 to 1,000 modules",
    atMost: 11,
    ratio: (median) => aboveFloor(median, "modules-10000") / aboveFloor(median, "modules-1000"),
  },
  {
    label: "1,000 modules, peak memory: Menthol to plain CSS",
    atMost: 1.2,
    ratio: toolRatio("modules-1000", "menthol", "plain", "memory"),
  },
  {
    label: "1,000 modules, peak memory: Menthol to vanilla-extract",
    atMost: 1,
    ratio: toolRatio("modules-1000", "menthol", "vanilla", "memory"),
  },
  {
    label: "Braid, time: vanilla-extract to Menthol",
    atLeast: 2,
    ratio: toolRatio("braid", "vanilla", "menthol"),
  },
  {
    label: "vocs, time: vanilla-extract to Menthol",
    atLeast: 2,
    ratio: toolRatio("vocs", "vanilla", "menthol"),
  },
];

const suite: Suite = {
  name: "build",
  dependencies: {
    vite: "8.4.4",
    // Otherwise npm hoists Sanity's older copy, and Vite and Menthol cannot share theirs as they do for users.
    rolldown: "1.5.1",
    "@vanilla-extract/css": "1.21.3",
    "@vanilla-extract/vite-plugin": "5.2.6",
    "@sanity/vanilla-extract-vite-plugin": "0.2.11",
    "@stylexjs/stylex": "0.19.1",
    "@stylexjs/unplugin": "0.19.1",
    "@stylexswc/unplugin": "0.13.1",
    "@pandacss/dev": "1.12.1",
    "@pandacss/preset-base": "1.12.1",
    "@pandacss/vite": "2.0.0-beta.18",
    "braid-design-system": "34.6.2",
    "@radix-ui/colors": "3.0.0",
  },
  tools: Object.fromEntries(Object.entries(tools).map(([id, { label }]) => [id, label])),
  metrics: { ...processMetrics, ...sizeMetrics },
  sizes: [10, 100, 1000, 10_000],
  timeoutSeconds: 60,
  scenarios,
  targets,
  figures: (results) => ({
    "performance.svg": barChart("Cold vite build: shorter is faster", suite, results, "time"),
  }),
  summaries: {
    build: { scenarios: ["modules-1000"], metrics: ["time", "memory", "cssGzip", "jsGzip"] },
    "build-node-20": { scenarios: [ON_NODE_20], metrics: ["time", "memory"] },
    projects: {
      scenarios: ["modules-10", "modules-100", "modules-10000", "braid", "vocs", "large-app", "utilities"],
      metrics: ["time"],
      tools: ["menthol", "vanilla", "stylex", "panda2", "plain"],
    },
  },
};

export default suite;
