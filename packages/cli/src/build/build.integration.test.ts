import { execFileSync, spawn, spawnSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { FAST_CLOCK } from "@menthol/test-kit/fast-clock";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { projectWith, rule } from "../fixtures/projects.ts";

const bin = join(import.meta.dirname, "../../dist/bin.js");

describe("a built library", () => {
  const library = {
    "kit/package.json": `{ "name": "kit", "type": "module", "sideEffects": ["*.css"] }`,
    "kit/tsconfig.json": `{ "files": [], "references": [{ "path": "./tsconfig.lib.json" }] }`,
    "kit/tsconfig.lib.json": `{
      "compilerOptions": { "strict": true, "composite": true, "noEmit": true, "types": [], "paths": { "~/*": ["./src/*"] } },
      "include": ["src"]
    }`,
    "kit/src/assets.d.ts": `declare module "*.svg" { const url: string; export default url; }`,
    "kit/src/dot.svg": "<svg/>",
    "kit/src/reset.css": ".reset { margin: 0 }",
    "kit/src/tone.d.ts": `export type Tone = "calm" | "loud";`,
    "kit/src/scale.ts": `export interface Scale { small: number }\nexport const scale: Scale = { small: 4 };`,
    "kit/src/theme.css.ts": `import { createTheme } from "@menthol/css";
      import "./reset.css";
      import dot from "./dot.svg";
      import { scale } from "~/scale";
      export const [theme, vars] = createTheme({ color: { ink: "rebeccapurple" } });
      export const steps = { ...scale, all: scale }, icon = dot;`,
    "kit/src/ui/button.css.ts": `import { css, cssVariant } from "@menthol/css";
      import { recipe, type RecipeVariants } from "@vanilla-extract/recipes";
      import { vars } from "~/theme.css";
      import type { Tone } from "../tone";
      /** The plain button. */
      export const button = recipe({
        base: css({ color: vars.color.ink, mask: "url(../dot.svg)" }),
        variants: { size: { small: { top: 1 }, large: { top: 2 } }, round: { true: { top: 3 } } },
      });
      export type ButtonVariants = RecipeVariants<typeof button>;
      export const tones: Record<Tone, string> = cssVariant({ calm: {}, loud: {} });
      export { vars } from "~/theme.css";`,
    "kit/src/ui/card.css.ts": `import { css } from "@menthol/css";
      import { createSprinkles, defineProperties } from "@vanilla-extract/sprinkles";
      import { vars } from "../theme.css.ts";
      export const card = css({ fill: vars.color.ink });
      export const atoms = createSprinkles(defineProperties({ properties: { display: ["grid", "none"] as const } }));`,
  };

  test("has the types of its sources, without them", async () => {
    const project = projectWith({
      ...library,
      "use.ts": `import { type ButtonVariants, button, tones, vars } from "./kit/dist/ui/button.styles.js";
        import { atoms, card } from "./kit/dist/ui/card.styles.js";
        import { icon, steps, theme } from "./kit/dist/theme.styles.js";
        const variants: ButtonVariants = { size: "large", round: true };
        const ink: \`var(--\${string})\` = vars.color.ink;
        export const all: string[] = [button(variants), atoms({ display: "grid" }), tones.calm, card, theme, ink, icon];
        button({ size: "huge" });
        atoms({ display: "flex" });
        vars.color.paper;
        tones.shy;
        steps.all.large;
        icon.nothing;`,
    });
    expect((await project.menthol("build kit/src -o kit/dist")).stderr).toBe("");
    rmSync(project.path("kit/src"), { recursive: true });
    expect(project.read("kit/dist/ui/button.styles.d.ts")).toContain("/** The plain button. */");

    const options =
      "--noEmit --strict --module nodenext --lib es2022 --typeRoots none --noUncheckedSideEffectImports use.ts";
    const { stdout } = spawnSync(
      process.execPath,
      ["node_modules/typescript/bin/tsc", ...options.split(" ")],
      { cwd: project.root, encoding: "utf8" },
    );
    expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(
      [7, 8, 9, 10, 11, 12].map((line) => `use.ts(${line}`),
    );
  });

  test("costs a plain Vite app only what it imports, and shared CSS once", async () => {
    const project = projectWith({
      ...library,
      "main.js": `import { button } from "./kit/dist/ui/button.styles.js";
        import { theme } from "./kit/dist/theme.styles.js";
        console.log(button({ size: "large" }), theme);`,
    });
    await project.menthol("build kit/src -o kit/dist --no-dts");
    rmSync(project.path("kit/src"), { recursive: true });
    const options = {
      assetsInlineLimit: 0,
      cssMinify: false,
      modulePreload: false,
      rolldownOptions: {
        input: "main.js",
        output: { entryFileNames: "main.js", assetFileNames: "[name][extname]" },
      },
    };
    await build({ root: project.root, configFile: false, logLevel: "silent", build: options });

    const dist = project.tree("dist");
    expect(dist["main.css"].match(/\.reset|rebeccapurple|mask: .*;|fill/g)).toEqual([
      ".reset",
      "rebeccapurple",
      'mask: url("/dot.svg");',
    ]);
    expect(dist["dot.svg"]).toBe("<svg/>");
    const classes = execFileSync(process.execPath, [project.path("dist/main.js")], { encoding: "utf8" })
      .trim()
      .split(" ");
    expect(dist["main.css"]).toContain(`.${classes.at(-2)} {\n  top: 2px;`);
  });

  test("a type that has no name fails the build at its export", async () => {
    const project = projectWith({
      "src/box.ts": "interface Box { inner?: Box }\nexport const box: Box = {};",
      "src/a.css.ts": 'import { box } from "./box";\nexport const a = box;',
    });
    const { code, stderr } = await project.menthol("build src -o dist");
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /^error src\/a.css.ts:2:14 {2}Exported variable 'a' .*\nTo build without declarations/,
    );
  });
});

describe("the process", () => {
  test.each([
    ["setInterval(() => {}, 1000);", 0, ""],
    [
      "await new Promise(() => {});",
      1,
      "a.css.ts:1:1  This module waits for its top-level `await`, which never ends.",
    ],
  ])("ends after `%s`", (code, status, message) => {
    const project = projectWith({ "a.css.ts": rule("a", { top: 1 }, code), "fast-clock.cjs": FAST_CLOCK });
    const result = spawnSync(
      process.execPath,
      ["--require", "./fast-clock.cjs", bin, "build", ".", "--css", "all.css"],
      {
        cwd: project.root,
        encoding: "utf8",
      },
    );
    expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
  });
});

test("--watch follows edits, mistakes, and files that come and go", async () => {
  const uses = `import { globalCss } from "@menthol/css"; import { ink } from "../shared/ink"; globalCss("a", { color: ink });`;
  const project = projectWith({ "src/a.css.ts": uses, "shared/ink.ts": 'export const ink = "red";' });
  const child = spawn(process.execPath, [bin, "build", "src", "-o", "src/out", "--watch", "--no-dts"], {
    cwd: project.root,
  });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const until = (check) => vi.waitFor(check, { timeout: 30_000 });
  const shows = (file, text) =>
    until(() => expect(project.read(`src/out/${file}.styles.css`)).toContain(text));

  await shows("a", "red");
  project.write({ "shared/draft": 'export const ink = "green";' });
  renameSync(project.path("shared/draft"), project.path("shared/ink.ts"));
  await shows("a", "green");

  project.write({ "shared/ink.ts": 'export { ink } from "./deep/ink";' });
  await until(() => expect(output).toContain('Cannot find the module "./deep/ink"'));
  expect(project.read("src/out/a.styles.css")).toContain("green");
  project.write({ "shared/deep/ink.ts": 'export const ink = "blue";' });
  await shows("a", "blue");

  project.write({ "src/new/b.css.ts": rule("b", { top: 1 }) });
  await shows("new/b", "1px");
  rmSync(project.path("src/new"), { recursive: true });
  project.write({ "src/new/c.css.ts": rule("c", { top: 2 }) });
  await shows("new/c", "2px");
  project.write({ "src/new/c.css.ts": rule("c", { top: 3 }) });
  await shows("new/c", "3px");
  await until(() =>
    expect(Object.keys(project.tree("src/out/new"))).toEqual(["c.styles.css", "c.styles.js"]),
  );
});
