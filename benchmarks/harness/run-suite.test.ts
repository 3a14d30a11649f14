import { existsSync } from "node:fs";
import { createProject } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";
import { parseOptions } from "./options.ts";
import { runSuite } from "./run-suite.ts";

const PAGE =
  "Before.\n\n<!-- bench:demo -->\n<!-- /bench:demo -->\n<!-- bench:sizes -->\n<!-- /bench:sizes -->\n\nAfter.\n";
const REPORT = "benchmarks/results/demo.md";

function setUp(page = PAGE) {
  const project = createProject({ "docs/performance.md": page });
  onTestFinished(project.remove);
  const tools = { menthol: (size) => size, peer: (size) => size * 4 };
  const contenders = (size) =>
    Object.fromEntries(
      Object.keys(tools).map((tool) => [tool, () => async () => ({ time: tools[tool](size) })]),
    );
  const ratio = (id) => (median) => median(id, "peer", "time") / median(id, "menthol", "time");
  const suite = {
    name: "demo",
    dependencies: { peer: "1.2.3" },
    tools: { menthol: "Menthol", peer: "Peer" },
    metrics: { time: { label: "Time", unit: "seconds" } },
    sizes: [1, 2],
    timeoutSeconds: 60,
    scenarios: (sizes) => [
      ...sizes.map((size) => ({
        id: `n${size}`,
        title: `${size} files`,
        size,
        runs: 3,
        contenders: contenders(size),
      })),
      { id: "app", title: "App", runs: 1, contenders: contenders(0.05) },
    ],
    targets: [
      { label: "Lead", atLeast: 4, ratio: ratio("n1") },
      { label: "Gap", atMost: 3, ratio: ratio("n2") },
      { label: "Huge", atMost: 3, ratio: ratio("n9") },
    ],
    summaries: {
      demo: { scenarios: ["n1"], metrics: ["time"] },
      sizes: { scenarios: ["n2", "n9", "app"], metrics: ["time"] },
    },
  };
  const host = { repository: project.root, install: () => project.root, progress() {} };
  const bench = async (...args) => runSuite(suite, parseOptions(args, [suite]), host);
  const rows = (file = REPORT) =>
    project
      .read(file)
      .split("\n")
      .filter((line) => /^\| [^-]/.test(line))
      .map((line) =>
        line
          .slice(1, -1)
          .split("|")
          .map((cell) => cell.trim())
          .join(";"),
      );
  return { project, tools, bench, rows };
}

test("a run writes medians, ratios and verdicts, and its summaries between their markers", async () => {
  const { project, bench, rows } = setUp();
  await bench();
  expect(rows()).toEqual([
    "Scenario;Tool;Runs;Time",
    "1 files;Menthol;3;1.00 s",
    ";Peer;3;4.00 s (4.00×)",
    "2 files;Menthol;3;2.00 s",
    ";Peer;3;8.00 s (4.00×)",
    "App;Menthol;1;50.0 ms",
    ";Peer;1;200 ms (4.00×)",
    "Ratio;Target;Measured;Single rounds;Result",
    "Lead;at least 4×;4.00×;4.00× to 4.00× in 3;met",
    "Gap;at most 3×;4.00×;4.00× to 4.00× in 3;**missed**",
    "Huge;at most 3×;;;not measured",
  ]);
  expect(project.read(REPORT)).toMatch(/Node [\d.]+, with `peer` 1\.2\.3\./);
  expect(rows("docs/performance.md")).toEqual([
    "1 files;Time;Single rounds",
    "Menthol;1.00 s;",
    "Peer;4.00 s (4.00×);4.00× to 4.00× in 3",
    "Time;Menthol;Peer",
    "2 files;2.00 s;8.00 s (4.00×)",
    "App;50.0 ms;200 ms (4.00×)",
  ]);
  expect(project.read("docs/performance.md")).toMatch(/^Before\.\n[^]*\nAfter\.\n$/);
});

test("a partial rerun replaces whole scenarios and keeps the others, in order", async () => {
  const { tools, bench, rows } = setUp();
  await bench();
  tools.menthol = () => 7;
  await bench("--sizes", "1,3", "--tools", "menthol", "--runs", "2");
  expect(rows().slice(1, 6)).toEqual([
    "1 files;Menthol;2;7.00 s",
    "2 files;Menthol;3;2.00 s",
    ";Peer;3;8.00 s (4.00×)",
    "3 files;Menthol;2;7.00 s",
    "App;Menthol;1;50.0 ms",
  ]);
});

test("tools that fail or are bound to time out are reported with the reason", async () => {
  const { tools, bench, rows } = setUp();
  tools.menthol = () => {
    throw new Error("emitted no CSS\n/some/path");
  };
  await bench("--sizes", "1,2,20");
  expect(rows().slice(5, 7)).toEqual([
    "20 files;Menthol;0;failed: emitted no CSS",
    ";Peer;0;not run: its time at 2 files predicts over 60 s",
  ]);
});

test("a rerun of one size predicts timeouts from the saved results", async () => {
  const { bench } = setUp();
  await bench();
  expect((await bench("--sizes", "20")).n20.outcomes.peer.status).toBe("not run");
  expect((await bench("--sizes", "20", "--timeout", "100")).n20.outcomes.peer.status).toBe("measured");
});

test("the report names the scenarios that a peer wins", async () => {
  const { project, tools, bench } = setUp();
  await bench();
  expect(project.read(REPORT)).toContain("No peer beats Menthol");
  tools.peer = (size) => (size === 2 ? 1 : size);
  await bench();
  expect(project.read(REPORT)).toContain("1%:\n\n- **Peer**, time: 2 files (0.50×)\n\n");
});

test("--no-save writes nothing", async () => {
  const { project, bench } = setUp();
  expect(Object.keys(await bench("--no-save", "--scenarios", "app"))).toEqual(["app"]);
  expect(project.read("docs/performance.md")).toBe(PAGE);
  expect(existsSync(project.path("benchmarks"))).toBe(false);
});

test("a page without markers is an error that loses no results", async () => {
  const { project, bench } = setUp("Nothing.\n");
  await expect(bench()).rejects.toThrow("Add the lines <!-- bench:demo --> and <!-- /bench:demo -->");
  expect(JSON.parse(project.read("benchmarks/results/demo.json"))).toHaveProperty("n1");
});

test.each([
  [["nope"], 'There is no suite "nope". Choose from: demo.'],
  [["--tools", "sass"], 'There is no tool "sass". Choose from: menthol, peer.'],
  [["--scenarios", "n7"], 'There is no scenario "n7". Choose from: n1, n2, app.'],
  [["--sizes", "10,x"], '--sizes takes whole numbers above 0, not "x".'],
  [["--runs", "0"], '--runs takes whole numbers above 0, not "0".'],
])("%j is refused", async (args, message) => {
  await expect(setUp().bench(...args)).rejects.toThrow(message);
});
