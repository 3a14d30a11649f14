import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { dirname, join } from "node:path";
import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { runNode } from "@menthol/test-kit/node";
import type { Files, Project } from "@menthol/test-kit/project";
import { menthol as vitePlugin } from "@menthol/vite-plugin";
import { rolldown } from "rolldown";
import { type OutputOptions, rollup } from "rollup";
import { build, type PluginOption } from "vite";
import { describe, expect, test } from "vitest";
import { menthol, type MentholOptions } from "./rollup.ts";
import { minified, projectWith } from "./fixtures/projects.ts";

const CSS = `import { css, globalCss, createGlobalTheme } from "@menthol/css";\n`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg"/>`;

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.\w+$/.test(file))
    .sort();

/** The relative imports and `url()`s in `dist` that lead nowhere. */
const brokenReferences = ({ path, read }: Project) =>
  filesIn(path("dist"))
    .filter((file) => /\.(?:c?js|css)$/.test(file))
    .flatMap((file) =>
      [...read(`dist/${file}`).matchAll(/(?:import|from|require\(|url\()\s*["'`](\.[^"'`#?]+)/g)]
        .filter(([, to]) => !existsSync(join(path("dist"), dirname(file), decodeURIComponent(to!))))
        .map(([, to]) => `${file}: ${to}`),
    );

type Delivery = (library: Project, folder: string) => void;

const publish: Delivery = ({ root }, folder) => {
  execFileSync("npm", ["pack", "--offline", "--silent", "--pack-destination", folder], { cwd: root });
  execFileSync("tar", ["-xzf", "acme-ui-1.0.0.tgz", "--strip-components=1"], { cwd: folder });
};

const copy: Delivery = ({ path }, folder) => {
  for (const file of ["dist", "package.json"]) cpSync(path(file), join(folder, file), { recursive: true });
};

function install(library: Project, files: Files, deliver = copy) {
  const app = projectWith({ "index.html": `<script type="module" src="./main.js"></script>`, ...files });
  const folder = app.path("node_modules/@acme/ui");
  mkdirSync(folder, { recursive: true });
  deliver(library, folder);
  return app;
}

async function cssOfApp(app: Project, plugins: PluginOption[] = []) {
  await build({ root: app.root, logLevel: "silent", plugins, build: { cssMinify: false } });
  const sheets = filesIn(app.path("dist")).filter((file) => file.endsWith(".css"));
  return minified(sheets.map((file) => app.read(`dist/${file}`)).join(""));
}

const blocks = codeBlocks("docs/libraries.md");
const documented = Object.fromEntries(
  blocks.flatMap(({ file, code }) => (file ? [[file, withWorkspaceImports(code)]] : [])),
);
const manifest = documented["package.json"]!.replace(/^\/\/.*/, "").replace(/,(\s*})/g, "$1");

describe("docs/libraries.md", () => {
  const scripts = ["button", "card", "theme"].flatMap((name) =>
    ["cjs", "css", "js"].map((extension) => `${name}.styles.${extension}`),
  );

  test.each([
    ["Rolldown", ["node_modules/rolldown/bin/cli.mjs", "-c"]],
    ["Vite", ["node_modules/vite/bin/vite.js", "build"]],
  ])(
    "a plain Vite app gets only the CSS that it imports from a library that %s built",
    async (_, command) => {
      const library = projectWith({ ...documented, "package.json": manifest });
      await runNode(library, command);
      expect(filesIn(library.path("dist"))).toEqual([...scripts, "index.cjs", "index.js"].sort());
      expect(brokenReferences(library)).toEqual([]);

      const app = install(library, { "main.js": documented["main.js"]! }, publish);
      rmSync(app.path("node_modules/@menthol"), { recursive: true });
      expect(await cssOfApp(app)).toMatch(
        /^:root\{(--\w+): teal\}(\.\w+)\{color:var\(\1\)\}\2:hover\{opacity:0\.8\}$/,
      );
    },
  );

  test("the declarations resolve, and an app's own style file can use the theme", async () => {
    const library = projectWith({ ...documented, "package.json": manifest });
    const tsc = blocks.find(({ language }) => language === "sh")!.code.match(/^tsc (.+)/m)![1]!;
    await Promise.all([
      runNode(library, ["node_modules/rolldown/bin/cli.mjs", "-c"]),
      runNode(library, ["node_modules/typescript/bin/tsc", ...tsc.split(" "), "--noCheck"]),
    ]);
    const app = install(library, {
      "check.ts": `import { button } from "@acme/ui"; import { vars } from "@acme/ui/theme";
        export const values: [number, number] = [button, vars.brand];`,
      "own.css.ts": `${CSS}import { vars } from "@acme/ui/theme"; globalCss("p", { color: vars.brand });`,
      "main.js": `import "./own.css.ts";`,
    });
    const check = ["check.ts", "--noEmit", "--module", "nodenext", "--lib", "es5", "--types", "@acme/ui"];
    const report = await runNode(app, ["node_modules/typescript/bin/tsc", ...check]).catch(String);
    expect(report.match(/TS\d+/g)).toEqual(["TS2322", "TS2322"]);
    expect(await cssOfApp(app, [vitePlugin()])).toMatch(/^:root\{(--\w+): teal\}p\{color:var\(\1\)\}$/);
  });

  test("the options in its short examples make one file, which leaves the scripts fit for Node", async () => {
    const examples = blocks.filter(({ code }) => code.startsWith("menthol("));
    const options = Object.assign(
      {},
      ...examples.map(({ code }) => new Function("menthol", `return ${code}`)(Object)),
    );
    const library = projectWith({ ...documented, "package.json": manifest });
    const bundle = await rolldown({ cwd: library.root, input: "src/index.ts", plugins: [menthol(options)] });
    await bundle.write({ dir: "dist", preserveModules: true });
    const printed = await runNode(library, ["-e", `import("@acme/ui").then((ui) => console.log(ui.card))`]);
    expect(printed).toMatch(/^ui2_\w+\n$/);
    expect(library.read("dist/ui.css")).toContain(`.${printed.trim()} {`);
  });
});

describe.each([
  ["Rollup", rollup],
  ["Rolldown", rolldown as unknown as typeof rollup],
])("%s", (_, bundler) => {
  const identifiers = ({ debugId }: { debugId?: string }) => `my-${debugId ?? "class"}`;

  async function built(files: Files, options: MentholOptions = {}, output: OutputOptions = {}, input = {}) {
    const project = projectWith({ "package.json": manifest, ...files });
    const warnings: string[] = [];
    const bundle = await bundler({
      input: project.path("src/index.js"),
      external: ["@vanilla-extract/recipes", "fonts/inter.css"],
      onwarn: ({ message }) => void warnings.push(message),
      ...input,
      plugins: [
        menthol({ root: project.root, identifiers, ...options }),
        "plugins" in input && (input.plugins as []),
      ],
    });
    const common = {
      dir: project.path("dist"),
      preserveModules: true,
      assetFileNames: "assets/[name][extname]",
    };
    await bundle.write({ ...common, ...output });
    if (!output.format)
      await bundle.write({ ...common, format: "cjs", entryFileNames: "[name].cjs", ...output });
    return { ...project, warnings, files: filesIn(project.path("dist")) };
  }

  const components = {
    "src/styles/theme.css.ts": `${CSS}export const vars = createGlobalTheme(":root", { brand: "teal" });`,
    "src/reset.css.ts": `${CSS}globalCss("body", { margin: 0 });`,
    "src/button/my icon.svg": SVG,
    "src/button/button.css.ts": `${CSS}import { recipe } from "@vanilla-extract/recipes";
      import { vars } from "../styles/theme.css";
      export const base = css({ color: vars.brand, mask: 'url("./my icon.svg#a")' });
      export const look = recipe({ base, variants: { size: { big: { top: 0 } } } });`,
    "src/button/button.js": `import "../reset.css"; import { look } from "./button.css";
      export const Button = () => look({ size: "big" });`,
    "src/card/card.css.ts": `${CSS}import { vars } from "../styles/theme.css";
      export const card = css({ borderColor: vars.brand });`,
    "src/card/card.js": `import { card } from "./card.css"; import text from "./card.css.ts?inline";
      export const Card = () => [card, text];`,
    "src/index.js": `export * from "./button/button.js"; export * from "./card/card.js";`,
  };

  test("mirrors the sources, and every import resolves in both formats", async () => {
    const library = await built(components);
    const scripts = [
      "button/button",
      "button/button.styles",
      "card/card",
      "card/card.inline",
      "card/card.styles",
    ];
    const sheets = ["button/button", "card/card", "reset", "styles/theme"];
    expect(library.files).toEqual(
      [
        "assets/my icon.svg",
        ...[...scripts, "index", "reset.styles"].flatMap((name) => [`${name}.cjs`, `${name}.js`]),
        ...sheets.map((name) => `${name}.styles.css`),
      ].sort(),
    );
    expect(brokenReferences(library)).toEqual([]);
    expect(library.read("dist/button/button.styles.css")).toContain(`url("../assets/my%20icon.svg#a")`);
    expect(library.read("dist/button/button.styles.js")).toMatch(
      /from .@vanilla-extract\/recipes\/createRuntimeFn/,
    );
    expect(library.read("dist/card/card.styles.cjs").match(/require\(.+\)/g)).toEqual([
      `require("../styles/theme.styles.css")`,
      `require("./card.styles.css")`,
    ]);
    expect(library.warnings).toEqual([]);
  });

  test("gives an app one component's CSS, with the reset that it imports and the theme", async () => {
    const main = `import { Button } from "@acme/ui"; document.body.className = Button();`;
    const css = await cssOfApp(install(await built(components), { "main.js": main }));
    expect(css.match(/[^{}]+(?=\{)/g)).toEqual(["body", ":root", ".my-base", ".my-look_size_big"]);
  });

  test("keeps source maps true", async () => {
    const library = await built(components, {}, { sourcemap: true, format: "es" });
    const lines = library.read("dist/button/button.js").split("\n");
    const line = lines.findIndex((text) => text.includes("big"));
    const map = new SourceMap(JSON.parse(library.read("dist/button/button.js.map")));
    expect(map.findEntry(line, lines[line]!.indexOf("size"))).toMatchObject({
      originalLine: 1,
      originalColumn: 41,
    });
    expect(library.warnings).toEqual([]);
  });

  test("orders one file as the modules run, with late imports last", async () => {
    const rule = (name: string) => `${CSS}export const ${name} = css({ top: 0 });`;
    const library = await built(
      {
        "src/index.js": `export const later = () => import("./late.css.ts");
          export { zeta } from "./zeta.css"; export { alpha } from "./alpha.css";`,
        ...Object.fromEntries(["late", "zeta", "alpha"].map((name) => [`src/${name}.css.ts`, rule(name)])),
      },
      {},
      { preserveModules: false, format: "es" },
    );
    expect(minified(library.read("dist/styles.css"))).toBe(".my-zeta{top:0}.my-alpha{top:0}.my-late{top:0}");
    expect(library.read("dist/index.js")).not.toMatch(/__menthol|\.css"/);
  });

  test("copies the plain CSS that a style file imports, unless it is external", async () => {
    const library = await built({
      "node_modules/fonts/inter.css": `i { top: 0 }`,
      "node_modules/normal/normal.css": `b { top: 0 }`,
      "src/a.css": `@import "./deep/b.css"; p { top: 0 }`,
      "src/deep/b.css": `q { top: 0 }`,
      "src/a.css.ts": `${CSS}import "fonts/inter.css"; import "normal/normal.css"; import "./a.css";
        globalCss("s", { top: 0 });`,
      "src/index.js": `import "./a.css.ts"; export const one = 1;`,
    });
    expect(library.read("dist/a.styles.js").match(/(?<=import ")[^"]+/g)).toEqual([
      "fonts/inter.css",
      "./external/normal/normal.css",
      "./a.css",
      "./a.styles.css",
    ]);
    expect(minified(library.read("dist/a.css"))).toBe("q{top:0}p{top:0}");
  });

  test("gives an exported file's URL as data, and warns of an exported mixin", async () => {
    const library = await built(
      {
        "src/logo.svg": SVG,
        "src/a.css.ts": `${CSS}export { default as logo } from "./logo.svg";
        export const mixin = () => ({ top: 0 }); export const one = css(mixin());`,
        "src/index.js": `export * from "./a.css";`,
      },
      { cssFile: "all.css" },
      { format: "es" },
    );
    const printed = await runNode(library, ["-e", `import("@acme/ui").then((ui) => console.log(ui.logo))`]);
    expect(printed.trim()).toBe(`data:image/svg+xml;base64,${btoa(SVG)}`);
    expect(library.warnings).toEqual([expect.stringContaining("The output holds `mixin` of src/a.css.ts")]);
  });

  test("lets a style file import what other plugins provide", async () => {
    const provider = {
      name: "provider",
      resolveId: (id: string) => (id === "virtual:gap" ? "\0gap" : null),
      load: (id: string) => (id === "\0gap" ? "export default 3;" : null),
      transform: (code: string, id: string) =>
        id.endsWith(".yaml") ? `export default "${code.slice(7)}";` : null,
    };
    const files = {
      "src/brand.yaml": "color: plum",
      "src/a.css.ts": `${CSS}import top from "virtual:gap"; import color from "./brand.yaml";
        export const one = css({ top, color });`,
      "src/index.js": `export * from "./a.css";`,
    };
    const library = await built(files, {}, { format: "es" }, { plugins: [provider] });
    expect(library.files).toEqual(["a.styles.css", "a.styles.js", "index.js"]);
    expect(minified(library.read("dist/a.styles.css"))).toBe(".my-one{top:3px;color:plum}");
  });

  test.each([
    [`css({ mask: "url(./gone.svg)" })`, {}, {}, `src/a.css.ts  Cannot find the file "./gone.svg"`],
    [
      `css({ top: 0 })`,
      { cssFile: false },
      { format: "iife", name: "ui", preserveModules: false },
      "cannot import CSS",
    ],
  ] as const)("refuses %s with %j", async (style, options, output, message) => {
    const files = {
      "src/a.css.ts": `${CSS}export const one = ${style};`,
      "src/index.js": `export * from "./a.css";`,
    };
    await expect(built(files, options, output)).rejects.toThrow(message);
  });
});
