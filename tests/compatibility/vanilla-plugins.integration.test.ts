import { runNode } from "@menthol/test-kit/node";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { projectWith, readAll } from "../manual/documented.ts";

const sources = {
  "src/theme.css.ts": `import { createTheme } from "@menthol/css";
    export const [theme, vars] = createTheme({ brand: "teal" });`,
  "src/card.css.ts": `import { css, cssVariant, globalCss } from "@menthol/css";
    import { vars } from "./theme.css";
    export const card = css({
      color: vars.brand,
      padding: { Top: 4, Bottom: "@paddingTop" },
      animationName: { from: { opacity: 0 }, to: { opacity: 1 } },
      _hover: { display: "none!" },
      "@media (min-width: 600px)": { "@media (hover: hover)": { margin: 8 } },
    });
    export const tone = cssVariant({ loud: { fontWeight: 700 }, quiet: { "%loud &": { opacity: 0.5 } } });
    globalCss(\`\${card} svg\`, { fill: "currentColor" });`,
  "src/main.js": `import { card, tone } from "./card.css.ts"; import { theme } from "./theme.css.ts";
    console.log(JSON.stringify({ card, tone, theme }));`,
};

const withEsbuild = (imports: string, plugin: string) => `${imports}
  import { build } from "esbuild";
  await build({ entryPoints: ["src/main.js"], bundle: true, outdir: "dist", plugins: [${plugin}({ identifiers: "short" })] });`;

const scripts = {
  Menthol: withEsbuild(`import { menthol } from "@menthol/unplugin/esbuild";`, "menthol"),
  esbuild: withEsbuild(
    `import { vanillaExtractPlugin } from "@vanilla-extract/esbuild-plugin";`,
    "vanillaExtractPlugin",
  ),
  Rollup: `import { vanillaExtractPlugin } from "@vanilla-extract/rollup-plugin";
    import { rollup } from "rollup";
    const plugins = [vanillaExtractPlugin({ identifiers: "short", extract: { name: "main.css" } })];
    await (await rollup({ input: "src/main.js", plugins })).write({ dir: "dist" });`,
  webpack: `import { VanillaExtractPlugin } from "@vanilla-extract/webpack-plugin";
    import MiniCssExtractPlugin from "mini-css-extract-plugin";
    import webpack from "webpack";
    webpack({
      mode: "none",
      entry: "./src/main.js",
      resolve: { extensions: [".ts", ".js"] },
      module: { rules: [{ test: /\\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] }] },
      plugins: [new VanillaExtractPlugin({ identifiers: "short" }), new MiniCssExtractPlugin()],
    }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    });`,
};

async function build(script: string) {
  const project = projectWith({ ...sources, "build.js": script });
  await runNode(project, ["build.js"]);
  const { code } = transformSync(readAll(project, "dist", ".css"), { loader: "css", minifyWhitespace: true });
  return { css: code, names: JSON.parse(await runNode(project, ["dist/main.js"])) };
}

let ours: ReturnType<typeof build> | undefined;

test.each(["esbuild", "Rollup", "webpack"] as const)(
  "vanilla-extract's plugin for %s gives the names and CSS that ours does",
  async (bundler) => {
    const expected = await (ours ??= build(scripts.Menthol));
    expect(expected.css).toContain(`.${expected.names.card}:hover{display:none!important}`);
    expect(await build(scripts[bundler])).toEqual(expected);
  },
);
