import { join } from "node:path";
import { type DevPage, withDevPage } from "./dev-server/page.ts";
import type { Contender, Sample, Scenario, Suite, Target } from "./harness/suite.ts";
import { toolRatio } from "./harness/targets.ts";
import { designSystem, type Spelling } from "./projects/design-system.ts";
import { type Files, writeFiles } from "./projects/files.ts";
import { hex, range } from "./projects/tokens.ts";
import { tools } from "./vite-build/tools.ts";

const TOOLS: readonly Spelling[] = ["menthol", "vanilla", "plain"];
const SAVES = 5;
const [EARLY, LATE, WINDOW] = [10, 200, 15];

/** Saves a file with a value that the `n`th save alone has, and gives the seconds until the page shows it. */
type Save = (n: number) => Promise<number>;

type Session = (page: DevPage, saves: { component: Save; theme: Save }) => Promise<Sample>;

function project(tool: Spelling, modules: number): Files {
  const files = { ...designSystem(modules, tool), ...tools[tool]!.config };
  files["src/main.ts"] +=
    `document.body.innerHTML = \`<p id="probe" class="\${m0.root} \${m0.icon}">Text</p>\`;\n`;
  return files;
}

function contender(tool: Spelling, modules: number, session: Session): Contender {
  const files = project(tool, modules);
  const [component, theme] =
    tool === "plain"
      ? ["src/components/m0.sheet.css", "src/shared.css"]
      : ["src/components/m0.css.ts", "src/theme.css.ts"];
  return (workspace) => () => {
    writeFiles(workspace.dir, files);
    return withDevPage(workspace, ["width", "10px"], (page) => {
      const save = (file: string, from: string, to: string, shown: [string, string]): Promise<number> =>
        page.save(join(workspace.dir, file), files[file]!.replace(from, to), shown);
      return session(page, {
        component: (n) => save(component, "width: 10", `width: ${20 + n}`, ["width", `${20 + n}px`]),
        theme: (n) => save(theme, hex(0), `rgb(${n}, 0, 0)`, ["color", `rgb(${n}, 0, 0)`]),
      });
    });
  };
}

/** The median of saves number `from` to `to`, exclusive. */
async function timeOf(save: Save, from: number, to: number): Promise<number> {
  const times: number[] = [];
  for (const offset of range(to - from)) times.push(await save(from + offset));
  return times.sort((a, b) => a - b)[times.length >> 1]!;
}

const everyday: Session = async (page, { component, theme }) => ({
  start: page.startSeconds,
  component: await timeOf(component, 0, SAVES),
  theme: await timeOf(theme, 0, SAVES),
});

const long: Session = async (page, { component, theme }) => {
  const save: Save = (n) => (n % 4 === 0 ? theme(n) : component(n));
  await timeOf(save, 0, EARLY);
  const earlyHeap = await page.serverHeap();
  const earlySave = await timeOf(save, EARLY, EARLY + WINDOW);
  await timeOf(save, EARLY + WINDOW, LATE);
  const lateHeap = await page.serverHeap();
  return { earlyHeap, earlySave, lateHeap, lateSave: await timeOf(save, LATE, LATE + WINDOW) };
};

const scenarios = (sizes: readonly number[]): Scenario[] =>
  sizes.flatMap((size) => [
    {
      id: `modules-${size}`,
      title: `${size} modules`,
      size,
      runs: 3,
      contenders: Object.fromEntries(TOOLS.map((tool) => [tool, contender(tool, size, everyday)])),
    },
    {
      id: `saves-${size}`,
      title: `${size} modules, ${LATE} saves`,
      runs: 1,
      contenders: { menthol: contender("menthol", size, long), plain: contender("plain", size, long) },
    },
  ]);

const growth =
  (late: string, early: string): Target["ratio"] =>
  (median) =>
    median("saves-200", "menthol", late) / median("saves-200", "menthol", early);

const suite: Suite = {
  name: "dev-server",
  dependencies: { vite: "8.4.4", "@vanilla-extract/css": "1.21.3", "@vanilla-extract/vite-plugin": "5.2.6" },
  tools: Object.fromEntries(TOOLS.map((tool) => [tool, tools[tool]!.label])),
  metrics: {
    start: { label: "Start to styled page", unit: "seconds" },
    component: { label: "Save a component", unit: "seconds" },
    theme: { label: "Save the theme", unit: "seconds" },
    earlySave: { label: `Save after ${EARLY}`, unit: "seconds", table: "A long session" },
    lateSave: { label: `Save after ${LATE}`, unit: "seconds", table: "A long session" },
    earlyHeap: { label: `Heap after ${EARLY}`, unit: "bytes", table: "A long session" },
    lateHeap: { label: `Heap after ${LATE}`, unit: "bytes", table: "A long session" },
  },
  sizes: [200],
  timeoutSeconds: 90,
  scenarios,
  targets: [
    {
      label: "Start: Menthol to plain CSS",
      atMost: 1.5,
      ratio: toolRatio("modules-200", "menthol", "plain", "start"),
    },
    {
      label: "Save a component: Menthol to plain CSS",
      atMost: 2,
      ratio: toolRatio("modules-200", "menthol", "plain", "component"),
    },
    {
      label: "Save the theme: vanilla-extract to Menthol",
      atLeast: 10,
      ratio: toolRatio("modules-200", "vanilla", "menthol", "theme"),
    },
    {
      label: `A save after ${LATE} to one after ${EARLY}`,
      atMost: 1.2,
      ratio: growth("lateSave", "earlySave"),
    },
    {
      label: `The heap after ${LATE} saves to that after ${EARLY}`,
      atMost: 1.1,
      ratio: growth("lateHeap", "earlyHeap"),
    },
  ],
  summaries: {
    "dev-server": { scenarios: ["modules-200"], metrics: ["start", "component", "theme"] },
  },
};

export default suite;
