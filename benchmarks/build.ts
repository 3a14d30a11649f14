import { barChart } from "./harness/chart.ts";
import { formatCount } from "./harness/format.ts";
import { processMetrics } from "./harness/process.ts";
import type { Median, Scenario, Suite, Target } from "./harness/suite.ts";
import { braid, vocs } from "./projects/code-bases.ts";
import { designSystem, designSystemValues } from "./projects/design-system.ts";
import { largeApp } from "./projects/large-app.ts";
import { sharedUtilities } from "./projects/utilities.ts";
import { type Project, viteBuild } from "./vite-build/contender.ts";
import { sizeMetrics } from "./vite-build/output.ts";
import { tools } from "./vite-build/tools.ts";

const PEERS = ["vanilla", "sanity", "stylex", "panda"];

function builds(project: Project, ids = Object.keys(tools)): Pick<Scenario, "runs" | "contenders"> {
  return { runs: 9, contenders: Object.fromEntries(ids.map((id) => [id, viteBuild(tools[id]!, project)])) };
}

const scenarios = (sizes: readonly number[]): Scenario[] => [
  ...sizes.map((size) => ({
    id: `modules-${size}`,
    title: `${formatCount(size)} modules`,
    size,
    secondsPerTool: size < 1000 ? 5 : size < 10_000 ? 24 : 36,
    ...builds({ files: (spelling) => designSystem(size, spelling), values: designSystemValues(size) }),
  })),
  // The counts for the two code bases are those of vanilla-extract's own output.
  {
    id: "braid",
    title: "Braid",
    secondsPerTool: 6,
    ...builds(
      {
        files: (_, workspace) => braid(workspace),
        values: { width: 32, height: 43, transform: 37, background: 67 },
      },
      // Sanity's plugin cannot build it.
      ["menthol", "vanilla"],
    ),
  },
  {
    id: "vocs",
    title: "vocs",
    secondsPerTool: 6,
    ...builds(
      {
        files: (_, workspace) => vocs(workspace),
        values: { width: 29, height: 32, padding: 41, color: 33 },
      },
      ["menthol", "vanilla", "sanity"],
    ),
  },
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

const ratio =
  (scenario: string, tool: string, other: string, metric = "time"): Target["ratio"] =>
  (median) =>
    median(scenario, tool, metric) / median(scenario, other, metric);

const aboveFloor = (median: Median, scenario: string): number =>
  median(scenario, "menthol", "time") - median(scenario, "plain", "time");

const targets: Target[] = [
  {
    label: "1,000 modules, time: vanilla-extract to Menthol",
    atLeast: 6,
    ratio: ratio("modules-1000", "vanilla", "menthol"),
  },
  {
    label: "1,000 modules, time: the fastest peer to Menthol",
    atLeast: 1,
    ratio: (median) => Math.min(...PEERS.map((peer) => ratio("modules-1000", peer, "menthol")(median))),
  },
  {
    label: "1,000 modules, time: Menthol to plain CSS",
    atMost: 1.4,
    ratio: ratio("modules-1000", "menthol", "plain"),
  },
  {
    label: "10 modules, time: Menthol to plain CSS",
    atMost: 1.25,
    ratio: ratio("modules-10", "menthol", "plain"),
  },
  {
    label: "Menthol's time above plain CSS: 10,000 to 1,000 modules",
    atMost: 11,
    ratio: (median) => aboveFloor(median, "modules-10000") / aboveFloor(median, "modules-1000"),
  },
  {
    label: "1,000 modules, peak memory: Menthol to plain CSS",
    atMost: 1.25,
    ratio: ratio("modules-1000", "menthol", "plain", "memory"),
  },
  {
    label: "1,000 modules, peak memory: Menthol to vanilla-extract",
    atMost: 1,
    ratio: ratio("modules-1000", "menthol", "vanilla", "memory"),
  },
  {
    label: "Braid, time: vanilla-extract to Menthol",
    atLeast: 2,
    ratio: ratio("braid", "vanilla", "menthol"),
  },
  { label: "vocs, time: vanilla-extract to Menthol", atLeast: 2, ratio: ratio("vocs", "vanilla", "menthol") },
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
    "@pandacss/dev": "1.12.1",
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
};

export default suite;
