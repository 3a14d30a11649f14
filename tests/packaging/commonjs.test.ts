import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runNode } from "@menthol/test-kit/node";
import { expect, test } from "vitest";
import { readManifest, root } from "../../scripts/packaging/manifests.ts";

const { exports } = readManifest(root);

test.each([".", "./runtime", "./debug", "./next", "./jest"])(
  "both sides of %s export the same names",
  async (entry) => {
    const required = createRequire(import.meta.url)(join(root, exports[entry].require));
    const imported = await import(pathToFileURL(join(root, exports[entry].default)).href);
    expect(Object.keys(required).sort()).toEqual(Object.keys(imported).sort());
  },
);

test("both sides make the same names and rules", async () => {
  const script = (file) => `const { css, recipe } = require(${JSON.stringify(file)});
    require("@vanilla-extract/css/fileScope").setFileScope("a.css.ts", "app");
    const ignore = () => {};
    require("@vanilla-extract/css/adapter").setAdapter({
      appendCss: (block) => process.on("exit", () => console.log(JSON.stringify(block))),
      getIdentOption: () => "short",
      registerClassName: ignore, registerComposition: ignore, markCompositionUsed: ignore,
    });
    console.log(css({ top: 1, _hover: { top: 2 } }), recipe({ base: { top: 3 } })());`;
  const run = (file) => runNode({ root }, ["--no-warnings", "--input-type=commonjs", "--eval", script(file)]);
  const expected = await run(exports["."].default);
  expect(expected).toContain(":hover");
  expect(await run(exports["."].require)).toBe(expected);
});
