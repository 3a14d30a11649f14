import { readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@menthol/test-kit/project";
import { expect, test } from "vitest";
import { project } from "../fixtures/project.ts";
import { OLDEST_VANILLA_EXTRACT } from "./versions.ts";

const withVersion = (version, call) => {
  const styleFile = `import { style } from "@vanilla-extract/css";\n${call}`;
  return project({
    "app/node_modules/@vanilla-extract/css/package.json": JSON.stringify({
      name: "@vanilla-extract/css",
      version,
    }),
    "app/node_modules/@vanilla-extract/css/index.js": "exports.style = (rule) => rule.top;",
    "app/a.css.ts": styleFile,
    "app/b.css.ts": styleFile,
  });
};

test("is the start of the range of our peer", () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(workspaceRoot, "package.json"), "utf8"));
  expect(peerDependencies["@vanilla-extract/css"]).toBe(`^${OLDEST_VANILLA_EXTRACT}`);
});

test("an old copy is one warning, whichever file meets it", async () => {
  const app = withVersion("1.9.5", "style({});");
  const [[one], [other]] = await Promise.all(
    ["a", "b"].map(async (name) => (await app.compiler.compile(app.path(`app/${name}.css.ts`))).warnings),
  );
  expect(one.message).toMatch(
    /^app\/a\.css\.ts:1:23 {2}@vanilla-extract\/css is at 1\.9\.5, but Menthol needs/,
  );
  expect(other.key).toBe(one.key);
});

test("an old copy that breaks is one error", async () => {
  const app = withVersion("1.14.0", "style();");
  const [one, other] = [await app.error("app/a.css.ts"), await app.error("app/b.css.ts")];
  expect([one.description.slice(0, 33), other.key]).toEqual(["@vanilla-extract/css is at 1.14.0", one.key]);
});

test.each([OLDEST_VANILLA_EXTRACT, "1.100.0", "2.0.0-beta.1"])("%s is not old", async (version) => {
  expect(await withVersion(version, "style({});").warnings("app/a.css.ts")).toEqual([]);
});
