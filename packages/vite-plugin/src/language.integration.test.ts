import { declarations } from "@menthol/test-kit/declarations";
import { languageCases, withExportNames } from "@menthol/test-kit/language-cases";
import { createProject } from "@menthol/test-kit/project";
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const cases = languageCases()
  .filter(({ css }) => css)
  .map((one, i) => ({ ...one, entry: `case${i}` }));

const IMPORTS = `import { createVar, css, cssVariant, globalCss, keyframes } from "@menthol/css";\n`;

describe.each([
  ["Menthol's plugin", `import { menthol as plugin } from "@menthol/vite-plugin";`],
  [
    "vanilla-extract's plugin",
    `import { vanillaExtractPlugin as plugin } from "@vanilla-extract/vite-plugin";`,
  ],
])("the language reference under %s", (_, importPlugin) => {
  let project;
  beforeAll(() => {
    const files = cases.flatMap(({ entry, body }) => [
      [`${entry}.css.ts`, IMPORTS + body],
      [`${entry}.js`, `export * from "./${entry}.css.ts";`],
    ]);
    const script = `import { build } from "vite";
      ${importPlugin}
      const lib = { entry: ${JSON.stringify(cases.map(({ entry }) => `${entry}.js`))}, formats: ["es"] };
      await build({ logLevel: "warn", plugins: [plugin()], build: { lib, cssCodeSplit: true, cssMinify: false } });`;
    project = createProject({ ...Object.fromEntries(files), "build.js": script }, "packages/vite-plugin");
    execFileSync(process.execPath, ["build.js"], {
      cwd: project.root,
      env: { ...process.env, NODE_ENV: "production" },
    });
  });
  afterAll(() => project?.remove());

  test.each(cases)("$name", async ({ entry, css }) => {
    const exported = await import(pathToFileURL(project.path(`dist/${entry}.js`)).href);
    expect(declarations(withExportNames(project.read(`dist/${entry}.css`), exported))).toEqual(
      declarations(css),
    );
  });
});
