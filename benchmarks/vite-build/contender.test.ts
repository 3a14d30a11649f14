import { createProject } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";
import { viteBuild } from "./contender.ts";
import { tools } from "./tools.ts";

const unsteadyVite = `
  import { mkdirSync, writeFileSync } from "node:fs";
  mkdirSync("dist");
  writeFileSync("dist/a.css", ".a{order:1}");
  writeFileSync("dist/a.js", "document.body.dataset.classes = JSON.stringify(['a']) //" + process.hrtime.bigint());
`;

async function prepare(values) {
  const project = createProject({
    "app/node_modules/vite/bin/vite.js": unsteadyVite,
    "app/node_modules/vite/package.json": `{ "type": "module" }`,
  });
  onTestFinished(project.remove);
  const workspace = { app: project.path("app"), dir: project.path("app/project"), timeoutSeconds: 25 };
  return viteBuild(tools.menthol, { files: () => ({}), values })(workspace);
}

test("a second Menthol build that differs from the first fails", async () => {
  const run = await prepare({ order: 1 });
  expect(await run()).toMatchObject({ css: 11, cssGzip: 31 });
  await expect(run()).rejects.toThrow("two builds gave different bytes");
});

test("a build that lacks styles fails", async () => {
  await expect((await prepare({ order: 2 }))()).rejects.toThrow("emitted 1 of 2 values of order");
});
