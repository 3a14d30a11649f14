import { runNode } from "@menthol/test-kit/node";
import { pastLimits, refusalScript, SMALL_HEAP } from "@menthol/test-kit/past-limits";
import { createProject } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";

test("each input past a limit is refused in a small heap, naming the limit", async () => {
  const names = Object.keys(pastLimits);
  // In one process, since starting one takes longer than most refusals. If it dies, its output shows how far it got.
  const project = createProject(
    {
      ...Object.fromEntries(names.map((name) => [`${name}.js`, refusalScript(name)])),
      "main.js": names.map((name) => `await import("./${name}.js");`).join("\n"),
    },
    "packages/css",
  );
  onTestFinished(project.remove);
  const lines = (await runNode(project, [SMALL_HEAP, "main.js"])).trim().split("\n");
  expect(lines.map((line, i) => ({ input: names[i], ...JSON.parse(line) }))).toMatchObject(
    names.map((input) => ({
      input,
      name: "StyleError",
      message: expect.stringContaining(`limit of ${pastLimits[input][2]} `),
    })),
  );
});
