import { FAST_CLOCK } from "@menthol/test-kit/fast-clock";
import { runNode } from "@menthol/test-kit/node";
import { describe, expect, test } from "vitest";
import { projectWith } from "./fixtures/projects.ts";

const CSS = 'import "@menthol/css"; import { css, recipe } from "@menthol/css";\n';
const scripts = {
  "main.mjs": 'import { a } from "./a.css"; console.log(String(typeof a === "function" ? a() : a));',
  "main.cjs": 'const { a } = require("./a.css"); console.log(String(typeof a === "function" ? a() : a));',
};

function run(script, files, env) {
  const project = projectWith({ ...scripts, ...files });
  return runNode(project, ["--import", "@menthol/unplugin/register", script], env);
}

describe.each(Object.keys(scripts))("%s", (script) => {
  test("gets a recipe, from a file that waits", async () => {
    const code = `${CSS}export const a = recipe({ base: { top: await Promise.resolve(1) } });`;
    expect(await run(script, { "a.css.ts": code })).toMatch(/^a_a__\w+\n$/);
  });

  test("is told the place of a mistake", async () => {
    await expect(
      run(script, { "a.css.ts": `${CSS}export const a = css({ "& b": { top: 0 } });` }),
    ).rejects.toThrow("a.css.ts:2:24");
  });

  test("leaves a file that makes no styles to Node", async () => {
    expect(await run(script, { "a.css.cjs": "exports.a = 1;" })).toBe("1\n");
  });
});

test("names are short in production", async () => {
  const files = { "a.css.ts": `${CSS}export const a = css({ top: 1 });` };
  const debug = await run("main.mjs", files);
  expect((await run("main.mjs", files, { NODE_ENV: "production" })).replace(/^_/, "")).toBe(
    debug.split("__")[1],
  );
});

test("an asset has its address from the root", async () => {
  expect(
    await run("main.mjs", {
      "a.css.ts": `${CSS}export { default as a } from "./art/a.svg";`,
      "art/a.svg": "",
    }),
  ).toBe("/art/a.svg\n");
});

test("a warning is Node's", async () => {
  const code = `${CSS}export const a = __filename;`;
  expect(await run("main.cjs", { "a.css.ts": code })).toMatch(
    /MentholWarning: a\.css\.ts.*holds a path of this machine/,
  );
});

test.each([
  ["ends its thread", "globalThis.process.exit(0);", "A style file has ended the process."],
  ["waits for ever", "await new Promise(() => {});", "which never ends"],
])("a style file that %s is an error, and no hang", async (_, statement, message) => {
  const files = { "a.css.ts": `${CSS}${statement} export const a = 1;`, "fast-clock.cjs": FAST_CLOCK };
  await expect(run("main.cjs", files, { NODE_OPTIONS: "--require ./fast-clock.cjs" })).rejects.toThrow(
    message,
  );
});
