import { madeAtomic } from "../projects/atomic.ts";
import type { AnySpelling } from "../projects/design-system.ts";
import type { Files } from "../projects/files.ts";
import { pandaConfig } from "../projects/panda.ts";

export interface Tool {
  label: string;
  spelling: AnySpelling;
  /** Makes the project use it. */
  adapt?: (files: Files) => Files;
  /** The set-up that the tool's own guide for Vite gives. */
  config: Files;
  /** The text of a stylesheet that the entry must import for the tool to write into. */
  entrySheet?: string;
  /** A script in `node_modules`, with arguments, that users run on install and not on each build. */
  prepare?: readonly [string, ...string[]];
  /** The major version that it needs. */
  oldestNode?: number;
  /** Fails the run if two builds differ in a byte. */
  reproducible?: boolean;
}

// Vite would gzip the output only to print its size, which adds a fixed cost to every side.
const viteConfig = (imports: string, plugin: string): Files => ({
  "vite.config.js": `${imports}\nexport default { plugins: [${plugin}], build: { reportCompressedSize: false } };\n`,
});

const menthol: Tool = {
  label: "Menthol",
  spelling: "menthol",
  reproducible: true,
  config: viteConfig(`import { menthol } from "@menthol/vite-plugin";`, "menthol()"),
};

export const tools: Record<string, Tool> = {
  menthol,
  atomic: { ...menthol, label: "Menthol, `atomic`", adapt: madeAtomic },
  vanilla: {
    label: "vanilla-extract",
    spelling: "vanilla",
    config: viteConfig(
      `import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";`,
      "vanillaExtractPlugin()",
    ),
  },
  sanity: {
    label: "Sanity's plugin",
    spelling: "vanilla",
    config: viteConfig(
      `import { vanillaExtractPlugin } from "@sanity/vanilla-extract-vite-plugin";`,
      "vanillaExtractPlugin()",
    ),
  },
  stylex: {
    label: "StyleX",
    spelling: "stylex",
    // It appends its CSS after Vite has minified.
    config: viteConfig(
      `import stylex from "@stylexjs/unplugin";`,
      "stylex.vite({ useCSSLayers: true, lightningcssOptions: { minify: true } })",
    ),
    entrySheet: ":root { --stylex: 1 }\n",
  },
  stylexRust: {
    label: "StyleX in Rust",
    spelling: "stylex",
    config: viteConfig(
      `import stylex from "@stylexswc/unplugin/vite";`,
      `stylex({ useCSSLayers: true, rsOptions: { dev: false, unstable_moduleResolution: { type: "commonJS", rootDir: process.cwd() } } })`,
    ),
  },
  panda2: {
    label: "Panda 2",
    spelling: "panda",
    config: {
      ...viteConfig(`import panda from "@pandacss/vite";`, "panda()"),
      "panda.config.ts": pandaConfig('"@pandacss/preset-base"'),
    },
    entrySheet: "@layer reset, base, tokens, recipes, utilities;\n",
    oldestNode: 22,
  },
  panda: {
    label: "Panda 1",
    spelling: "panda",
    config: {
      ...viteConfig("", ""),
      "panda.config.ts": pandaConfig(""),
      "postcss.config.cjs": `module.exports = { plugins: { "@pandacss/dev/postcss": {} } };\n`,
    },
    entrySheet: "@layer reset, base, tokens, recipes, utilities;\n",
    prepare: ["@pandacss/dev/bin.js", "codegen"],
  },
  plain: { label: "Plain CSS", spelling: "plain", config: viteConfig("", "") },
};
