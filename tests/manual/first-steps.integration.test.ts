import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks, tableRows, withWorkspaceImports } from "@menthol/test-kit/docs";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { menthol } from "@menthol/vite-plugin";
import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";

const filesOf = (page) =>
  Object.fromEntries(
    codeBlocks(page)
      .filter(({ file }) => file)
      .map(({ file, code }) => [file, withWorkspaceImports(code)]),
  );

const squeezed = (css) => css.replace(/\/\*.*?\*\/|\s/g, "");

async function cssOf(files, input, config = {}) {
  const project = createProject(files, "tests");
  onTestFinished(project.remove);
  const { output } = await build({
    root: project.root,
    logLevel: "silent",
    build: { cssMinify: false, rolldownOptions: { input: project.path(input) } },
    ...config,
  });
  return squeezed(output.find(({ fileName }) => fileName.endsWith(".css")).source);
}

test("the README's style becomes the CSS beside it", async () => {
  const css = await cssOf(filesOf("README.md"), "button.css.ts");
  const shown = codeBlocks("README.md").find(({ language }) => language === "css").code;
  expect(css.replace(/\.\w+(?=[{:])/g, ".button")).toBe(squeezed(shown));
});

test("the migrated file gives the same CSS", async () => {
  const files = filesOf("docs/migration.md");
  const unnamed = (css) => css.replace(/(?<=\.|@keyframes|animation-name:)\w+/g, "name");
  const before = unnamed(await cssOf(files, "before.css.ts"));
  expect(before).toContain("@mediaprint{.name{color:black;}}");
  expect(unnamed(await cssOf(files, "after.css.ts"))).toBe(before);
});

const migration = readFileSync(join(workspaceRoot, "docs/migration.md"), "utf8");

test.each([
  ["color: undefined", "color:undefined", false],
  ['"(color)"', "@media(color){", true],
  [":popover-open", ":popover-open{top:1px", true],
  ["href", '[href*="&"]', true],
])("the listed difference with %s is one", async (mention, css, isOurs) => {
  const style = migration.match(/(?<=^\| `)\{.*?\}(?=`)/gm).find((one) => one.includes(mention));
  const files = {
    "a.css.ts": `import { style } from "@vanilla-extract/css"; style({ top: 0 }); style(${style});`,
  };
  expect((await cssOf(files, "a.css.ts", { plugins: [menthol()] })).includes(css)).toBe(isOurs);
  expect((await cssOf(files, "a.css.ts", { plugins: [vanillaExtractPlugin()] })).includes(css)).toBe(!isOurs);
});

test.each(tableRows("docs/migration.md").filter(({ heading }) => heading === "Values that change"))(
  "the listed change of $cells.0 is one",
  async ({ cells }) => {
    const [style, before, after] = cells.map((cell) => /^`(.*)`$/.exec(cell)?.[1]);
    const ruleFrom = async (library) => {
      const files = { "a.css.ts": `import { style } from "${library}"; style(${style});` };
      return (await cssOf(files, "a.css.ts", { plugins: [menthol()] })).replace(/^\.\w+/, "");
    };
    expect(await ruleFrom("@vanilla-extract/css")).toBe(squeezed(`{ ${before}; }`));
    if (after) expect(await ruleFrom("@menthol/css")).toBe(squeezed(`{ ${after}; }`));
    else await expect(ruleFrom("@menthol/css")).rejects.toThrow(/a\.css\.ts:1:\d+ {2}In `/);
  },
);

test("vanilla-extract's themes give each class its values", async () => {
  const css = await cssOf(filesOf("docs/themes.md"), "brands.css.ts", { plugins: [menthol()] });
  expect(css.replace(/\.\w+/g, ".a").replace(/--\w+/g, "--ink")).toBe(
    ":root{--ink:teal;}.a{--ink:purple;}.a{color:var(--ink);}@mediaprint{.a{--ink:black;}}",
  );
});
