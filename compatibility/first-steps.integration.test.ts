import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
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
  const project = createProject(files, "compatibility");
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

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(workspaceRoot, "docs")).map((name) => `docs/${name}`),
];

test.each(pages.filter((page) => page.endsWith(".md")))("the links of %s lead somewhere", (page) => {
  const prose = readFileSync(join(workspaceRoot, page), "utf8").replace(/^```[^]*?^```|`.*?`/gm, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(workspaceRoot, dirname(page), path) : join(workspaceRoot, page);
    if (!existsSync(file)) return true;
    if (!anchor) return false;
    const headings = readFileSync(file, "utf8").match(/(?<=^#+ ).*/gm);
    return !headings.some(
      (title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-") === anchor,
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
