import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { workspaceRoot } from "@menthol/test-kit/project";
import { expect, test } from "vitest";
import { projectWith } from "../fixtures/projects.ts";

const HEAD =
  'import { createCss, createVar, css, cssVariant, globalCss, keyframes, recipe, theme } from "@menthol/css";\n';

/** Each warning as its place and its code. */
const places = ({ stderr }) =>
  Array.from(stderr.matchAll(/^warning (\S+) .*\[([\w-]+)\]$/gm), ([, at, code]) => `${at} ${code}`);

test("the warning that the manual and the README show", async () => {
  const [{ file, code }, { code: shown }] = codeBlocks("docs/checks.md");
  const project = projectWith({ [file]: withWorkspaceImports(code.slice(code.indexOf("\n") + 1)) });
  expect(await project.menthol("check")).toEqual({
    code: 1,
    stdout: "",
    stderr: `${shown}\nFound 0 errors and 1 warning in 1 style file.\n`,
  });
  expect(Object.keys(project.tree("src"))).toEqual(["row.css.ts"]);
  expect(codeBlocks("README.md").map(({ code }) => code)).toContain(shown);
});

test("each example of the manual draws its warning, and a comment switches one off", async () => {
  const page = readFileSync(join(workspaceRoot, "docs/checks.md"), "utf8");
  const rows = [...page.matchAll(/^\| `([a-z-]+)` +\| (`+)(.+?)\2 +\|/gm)];
  const setUp =
    'const sizes: any = {}; const brand = createCss({ tokens: { color: { accent: "#25a" } } }), atomic = createCss({ atomic: true });\n';
  const ignored = codeBlocks("docs/checks.md").find(({ heading }) => heading === "Switching one off").code;
  const project = projectWith({
    "a.css.ts": HEAD + setUp + rows.map((row) => `${row[3]};\n`).join("") + ignored,
    "b.css.ts": HEAD + ignored.replace("invalid-value", "js-value"),
  });
  const found = places(await project.menthol("check")).map((line) => line.replace(/:\d+ /, " "));
  expect(rows).toHaveLength(20);
  expect(found).toEqual([...rows.map((row, i) => `a.css.ts:${i + 3} ${row[1]}`), "b.css.ts:4 invalid-value"]);
});

test("a warning stands at its key, wherever that is written", async () => {
  const lines = [
    'css({ color: { base: "red", "@media print": { _hover: "rde" } } });',
    'css([{ top: 1 }, { margin: { Top: "1" } }]);',
    'cssVariant({ a: 1, b: 2 }, () => ({ left: "1" }));',
    'recipe({ variants: { size: { sm: { globals: { "& p": { right: "1" } } } } } });',
    'keyframes({ to: { bottom: "1" } });',
    'css({ animationName: { to: { width: "1" } } });',
    'css({ top: 1, get selectors() { return { "p &": { height: "1" } }; } });',
    'style({ "@media": { print: { gap: "1" } } });',
    'style({ get selectors() { return { "p &": { inset: "1" } }; } });',
    'styleVariants({ a: { top: 1 }, b: { padding: "1" } });',
    "const card = css({}); globalCss(`${card}-title`, { top: 1 });",
    "css(centred()); css({ _hover: { ...centred() } });",
  ];
  const imports =
    'import { style, styleVariants } from "@vanilla-extract/css"; import { centred } from "./mixins";\n';
  const project = projectWith({
    "a.css.ts": HEAD + imports + lines.join("\n"),
    "mixins.ts": 'export const centred = () => ({\n  alignItems: "centre",\n});',
  });
  const keys = ["_hover", "Top", "left", "right", "bottom", "width", "height", "gap", "inset", "padding"];
  expect(places(await project.menthol("check"))).toEqual([
    ...keys.map((key, i) => `a.css.ts:${i + 3}:${lines[i].indexOf(key) + 1} invalid-value`),
    "a.css.ts:13:23 glued-text",
    "mixins.ts:2:3 invalid-value",
  ]);
});

test("a warning is said once, and never for node_modules", async () => {
  const bad = `${HEAD}export const a = css({ top: "1" });`;
  const project = projectWith({
    "node_modules/kit/package.json": '{ "name": "kit", "type": "module", "main": "a.css.js" }',
    "node_modules/kit/a.css.js": bad,
    "base.css.ts": bad,
    "a.css.ts": `${HEAD}import "kit"; import "./base.css";`,
    "b.css.ts": `${HEAD}import "./base.css";`,
  });
  expect(places(await project.menthol("check"))).toEqual(["base.css.ts:2:24 invalid-value"]);
});

test("a variable is reported only if it is nearly one that is set", async () => {
  const project = projectWith({
    "global.css": ":root { --page-width: 1px; --gap-1: 1px; --gap-x: 1px }",
    "a.css.ts": `${HEAD}const [one, two] = [createVar(), createVar()];
      css({ [one]: 1, order: two, width: "$pageWidth", top: "$gap-2", left: "$gapY", right: "$fromScript" });
      css({ height: "$pageWidht(1px)",
        maxWidth: "$pageWidht" });`,
  });
  const outcome = await project.menthol("check .");
  expect(places(outcome)).toEqual(["a.css.ts:5:9 unset-variable"]);
  expect(outcome.stderr).toContain("Did you mean `--page-width`?");
});

test("a finding in a theme of vanilla-extract's names the token", async () => {
  const project = projectWith({
    "a.css.ts": `import { createTheme } from "@vanilla-extract/css";
      export const [light, vars] = createTheme({ colors: { "text é": \`\${undefined}\` } });`,
  });
  expect((await project.menthol("check .")).stderr).toMatch(/--generated_colors-text_.*\[js-value\]/);
});

test("tokens: a group, another scale, a neighbour on a scale, and a theme's own variable", async () => {
  const project = projectWith({
    "a.css.ts": `${HEAD}const { vars } = theme({ color: { gray: { 100: "#eee" } }, space: { md: "8px", gap1: "1px" } }, { prefix: "" });
      const brand = createCss({ tokens: vars });
      brand.css({ color: "$gray" });
      brand.css({ $inner: "$md" });
      brand.css({ top: "$gap2", left: "$space-md", $grey: "red", color: "$grey" });`,
  });
  const outcome = await project.menthol("check");
  expect(places(outcome)).toEqual(["a.css.ts:4:19 unknown-token", "a.css.ts:5:19 unknown-token"]);
  expect(outcome.stderr).toMatch(/is a group of tokens[^]*`\$gray\.100`[^]*`\$space\.md`/);
});

test("errors are reported beside warnings, in the user's own words", async () => {
  const project = projectWith({
    "a.css.ts": `${HEAD}const badge = css({});\ncss({ [\`&:focus \${badge}\`]: { top: 1 } });`,
    "b.css.ts": `${HEAD}cssVariant({ row: { "&:focus %badge": { top: 1 } }, badge: {} });`,
    "c.css.ts": `${HEAD}css({ top: "1" });`,
  });
  const { code, stderr } = await project.menthol("check");
  expect(code).toBe(1);
  expect(stderr).toContain('In `"&:focus ${badge}"`: this selector styles `${badge}`');
  expect(stderr).toContain(
    'styles `%badge`, not the class itself.\nGive that element its own class, write `globals: { "&:focus %badge"',
  );
  expect(stderr).not.toContain("generated");
  expect(stderr).toContain("Found 2 errors and 1 warning in 3 style files.");
});

test("a named condition is judged once, where it is named", async () => {
  const project = projectWith({
    "a.css.ts": `${HEAD}const brand = createCss({ conditions: { md: "@media (min-width: 700)" } });
      brand.css({ _md: { top: 1 }, left: { _md: 1 } });`,
  });
  expect(places(await project.menthol("check"))).toEqual(["a.css.ts:2:41 invalid-query"]);
});

test("a mistake beside a recipe's options is reported", async () => {
  const project = projectWith({
    "a.css.ts": `${HEAD}recipe({ _hovr: { top: 1 }, summary: "chip", variants: {} });`,
  });
  expect(places(await project.menthol("check"))).toEqual(["a.css.ts:2:10 unknown-option"]);
});

test("sound files pass", async () => {
  const project = projectWith({ "a.css.ts": `${HEAD}css({ top: 1 });` });
  expect(await project.menthol("check")).toEqual({
    code: 0,
    stdout: "Checked 1 style file, and found nothing.\n",
    stderr: "",
  });
});

test("a build goes on after a warning, and --strict stops it with nothing written", async () => {
  const project = projectWith({ "a.css.ts": `${HEAD}css({ top: "1", left: "2" });` });
  const strict = await project.menthol("build a.css.ts --css out/a.css --strict");
  expect([strict.code, project.tree("out")]).toEqual([1, {}]);
  expect(strict.stderr).toMatch(/^error a.css.ts:2:7 [^]*^error a.css.ts:2:17 [^]*Failed with 2 errors/m);
  const lenient = await project.menthol("build a.css.ts --css out/a.css");
  expect([lenient.code, places(lenient).length]).toEqual([0, 2]);
  expect(project.read("out/a.css")).toContain("top: 1;");
});
