import { merges } from "./atomic/merges.ts";
import { formatCount } from "./harness/format.ts";
import { processMetrics } from "./harness/process.ts";
import type { Scenario, Suite, Target } from "./harness/suite.ts";
import { toolRatio } from "./harness/targets.ts";
import { copiedBraid, vocs } from "./projects/code-bases.ts";
import { designSystem, designSystemValues } from "./projects/design-system.ts";
import { type Project, viteBuild } from "./vite-build/contender.ts";
import { sizeMetrics } from "./vite-build/output.ts";
import { tools } from "./vite-build/tools.ts";

const bothWays = (project: Project, runs: number): Pick<Scenario, "runs" | "contenders"> => ({
  runs,
  contenders: { menthol: viteBuild(tools.atomic!, project), ordinary: viteBuild(tools.menthol!, project) },
});

const merging = (pairs: number, rounds: number): Pick<Scenario, "runs" | "contenders"> => ({
  runs: 7,
  contenders: { menthol: merges("menthol", pairs, rounds), stylex: merges("stylex", pairs, rounds) },
});

const scenarios = (sizes: readonly number[]): Scenario[] => [
  ...sizes.map((size) => ({
    id: `modules-${size}`,
    title: `${formatCount(size)} modules`,
    size,
    ...bothWays(
      { files: () => designSystem(size, "menthol"), values: designSystemValues(size) },
      size < 1000 ? 3 : 9,
    ),
  })),
  { id: "braid", title: "Braid", ...bothWays(copiedBraid, 3) },
  { id: "vocs", title: "vocs", ...bothWays(vocs, 3) },
  { id: "merge-again", title: "Two styles, merged again", ...merging(1000, 500) },
  { id: "merge-first", title: "Two styles, merged for the first time", ...merging(40_000, 1) },
];

const mergeTarget = (id: string, label: string): Target => ({
  label: `${label}: \`cx\` to \`stylex.props\``,
  atMost: 1,
  ratio: toolRatio(id, "menthol", "stylex", "perMerge"),
});

const targets: Target[] = [
  {
    label: "1,000 modules, gzipped CSS: with to without `atomic`",
    atMost: 0.43,
    ratio: toolRatio("modules-1000", "menthol", "ordinary", "cssGzip"),
  },
  {
    label: "The same, CSS and JS together",
    atMost: 0.87,
    ratio: toolRatio("modules-1000", "menthol", "ordinary", "allGzip"),
  },
  { label: "The same, time", atMost: 1.25, ratio: toolRatio("modules-1000", "menthol", "ordinary") },
  mergeTarget("merge-again", "A merge that was made before"),
  mergeTarget("merge-first", "A first merge"),
];

const suite: Suite = {
  name: "atomic",
  dependencies: {
    vite: "8.4.4",
    "@vanilla-extract/css": "1.21.3",
    "@stylexjs/stylex": "0.19.1",
    "@stylexjs/unplugin": "0.19.1",
    "braid-design-system": "34.6.2",
    "@radix-ui/colors": "3.0.0",
  },
  tools: { menthol: "With `atomic`", ordinary: "Without", stylex: "StyleX" },
  floor: "ordinary",
  metrics: {
    time: processMetrics.time!,
    cssGzip: sizeMetrics.cssGzip!,
    jsGzip: sizeMetrics.jsGzip!,
    allGzip: { label: "CSS and JS, gzipped", unit: "bytes", table: "sizes" },
    perMerge: { label: "Time for a merge", unit: "microseconds" },
  },
  sizes: [10, 30, 100, 1000],
  timeoutSeconds: 60,
  scenarios,
  targets,
  summaries: {
    atomic: {
      scenarios: ["modules-10", "modules-100", "modules-1000", "braid", "vocs"],
      metrics: ["allGzip"],
    },
    merges: { scenarios: ["merge-again", "merge-first"], metrics: ["perMerge"] },
  },
};

export default suite;
