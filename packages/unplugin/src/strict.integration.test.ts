import { createProject } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";
import { bundle, BUNDLERS } from "./fixtures/bundlers.ts";

test.each(Object.keys(BUNDLERS))("under %s, `strict` makes a warning an error", async (bundler) => {
  const files = {
    "src/main.js": 'import { a } from "./a.css.ts"; report(a);',
    "src/a.css.ts": 'import { css } from "@menthol/css";\nexport const a = css({ alignItems: "centre" });',
  };
  const project = createProject(files, "packages/unplugin");
  onTestFinished(project.remove);
  expect((await bundle(bundler, project)).css).toContain("align-items:centre");
  const { errors } = await bundle(bundler, project, { strict: true });
  expect(errors).toEqual([expect.stringMatching(/a\.css\.ts:2:24[^]*Did you mean `center`\?/)]);
});
