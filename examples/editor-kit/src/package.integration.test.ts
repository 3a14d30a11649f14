import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "@menthol/test-kit/docs";
import { createProject } from "@menthol/test-kit/project";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";

const kit = join(import.meta.dirname, "..");
const dist = join(kit, "dist");
const sheets = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(".css"));
const read = (file) => readFileSync(join(dist, file), "utf8");

/** Bundles an app with Vite and no plugin, and gives the kit's style sheets and the packages in the result. */
async function bundle(code) {
  const project = createProject({ "main.jsx": code }, "examples/editor-kit");
  onTestFinished(project.remove);
  symlinkSync(kit, project.path("node_modules/@menthol/editor-kit"), "junction");
  const { output } = await build({
    root: project.root,
    configFile: false,
    logLevel: "silent",
    build: {
      write: false,
      minify: false,
      cssMinify: false,
      rolldownOptions: {
        input: project.path("main.jsx"),
        external: /^react(-dom)?(\/|$)/,
        preserveEntrySignatures: "strict",
      },
    },
  });
  const css = output.find(({ fileName }) => fileName.endsWith(".css")).source;
  const rulesOf = (file) =>
    read(file)
      .replace(/\/\*.*?\*\//gs, "")
      .trim();
  return {
    sheets: sheets
      .filter((file) => css.includes(rulesOf(file)))
      .map((file) => /([\w-]+)\.styles/.exec(file)[1])
      .sort(),
    modules: Object.entries(output[0].modules)
      .filter(([, { renderedLength }]) => renderedLength > 0)
      .map(([id]) => id)
      .join("\n"),
  };
}

// Both its style file and its component have rules.
const PANEL = ["floating-panel", "floating-panel2"];

test.each([
  ["Button", ["button", "theme"], /base-ui|resizable/],
  ["NumberInput", ["number-input", "theme"], /resizable|\/menu\//],
  ["Splitter", ["split-pane", "theme"], /base-ui/],
  ["FloatingPanel", ["button", ...PANEL, "resize-handle", "theme"], /base-ui|resizable/],
])("%s brings the CSS of %j, and no code that it does not need", async (name, expected, unneeded) => {
  const { sheets, modules } = await bundle(`export { ${name} } from "@menthol/editor-kit";`);
  expect(sheets).toEqual(expected);
  expect(modules).toContain("editor-kit/dist");
  expect(modules).not.toMatch(unneeded);
  expect(modules).not.toMatch(/vanilla-extract|packages\/transform/);
});

test("the tokens have an entry of their own", async () => {
  expect((await bundle(`export { vars } from "@menthol/editor-kit/theme";`)).sheets).toEqual(["theme"]);
});

test("the README's example builds", async () => {
  const { code } = codeBlocks("examples/editor-kit/README.md").find(({ language }) => language === "jsx");
  expect((await bundle(code)).sheets).toEqual([
    "button",
    ...PANEL,
    "items",
    "menu-bar",
    "number-input",
    "popup",
    "resize-handle",
    "theme",
  ]);
});

// A mistyped token such as `$textMutd` is a valid variable, which nothing would set.
test("the only variables that the CSS leaves unset are Base UI's", () => {
  const css = sheets.map(read).join("");
  const unset = new Set(css.match(/var\(--[\w-]+\)/g).filter((use) => !css.includes(`${use.slice(4, -1)}:`)));
  const ofBaseUi = ["var(--available-width)", "var(--available-height)", "var(--transform-origin)"];
  expect(unset).toEqual(new Set(ofBaseUi));
});

test("components use no primitive token", () => {
  const components = sheets
    .filter((file) => !file.startsWith("theme"))
    .map(read)
    .join("");
  expect(components).toContain("--kit-color-");
  expect(components).not.toMatch(/--kit-(palette|size|typeface)-/);
});

test("the components render on a server", async () => {
  const { FloatingPanel, Menu, MenuBar, MenuItem, NumberInput } = await import("../dist/index.js");
  const menu = createElement(Menu, { label: "File" }, createElement(MenuItem, { shortcut: "Mod+S" }, "Save"));
  const html = renderToString(
    createElement(
      FloatingPanel,
      { title: "Tools", storageKey: "tools" },
      createElement(MenuBar, null, menu),
      createElement(NumberInput, { label: "Gap", min: 4 }),
    ),
  );
  expect(html).toMatch(/role="dialog".*Tools.*role="menubar".*File.*Gap.*value="4"/);
  expect(html).not.toMatch(/NaN|Infinity/);
});
