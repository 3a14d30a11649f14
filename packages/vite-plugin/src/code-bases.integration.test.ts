import { execSync } from "node:child_process";
import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";
import postcss from "postcss";
import { build } from "vite";
import { expect, test } from "vitest";
import { createApp } from "./fixtures/app.ts";
import { menthol } from "./index.ts";

const styleModules = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.css\.(?:ts|mjs)$/.test(file))
    .sort()
    .map((file) => join(folder, file));

/** Every declaration with all that encloses it, in order, and every export. */
async function resultOf(app, root, plugin, outDir) {
  const lib = { entry: app.path("entry.js"), formats: ["es"], fileName: "out", cssFileName: "out" };
  await build({
    ...app.config({ root, build: { lib, outDir: app.path(outDir), emptyOutDir: true } }),
    plugins: [plugin({ identifiers: "short" })],
  });
  const declarations = [];
  postcss.parse(app.read(`${outDir}/out.css`)).walkDecls((declaration) => {
    // vanilla-extract prints an absent value, which browsers ignore.
    if (declaration.value === "undefined") return;
    let text = String(declaration);
    for (let node = declaration.parent; node.parent; node = node.parent) {
      text = `${node.selector ?? `@${node.name} ${node.params}`} > ${text}`;
    }
    declarations.push(text.replace(/\s+/g, " "));
  });
  const exported = await import(pathToFileURL(app.path(`${outDir}/out.js`)).href);
  const describe = (_, value) => (typeof value === "function" ? (value.classNames ?? "function") : value);
  return { declarations, exports: JSON.parse(JSON.stringify(exported, describe)) };
}

const codeBases = {
  Braid: (app) => join(realpathSync(app.path("node_modules/braid-design-system")), "dist"),
  // Installing vocs would bring hundreds of packages that its styles do not need.
  vocs(app) {
    const tarball = execSync("npm pack --silent --prefer-offline vocs@1.0.16", {
      cwd: app.root,
      encoding: "utf8",
    });
    execSync(`tar -xzf ${tarball.trim()} package/app`, { cwd: app.root });
    return app.path("package/app");
  },
};

test.each([
  ["Braid", 69],
  ["vocs", 78],
])("%s builds as it does with vanilla-extract's plugin", async (name, count) => {
  const app = createApp({});
  const modules = styleModules(codeBases[name](app));
  expect(modules).toHaveLength(count);
  app.write({
    "entry.js": modules
      .map((file, index) => `export * as m${index} from ${JSON.stringify(file)};`)
      .join("\n"),
  });
  // vanilla-extract's plugin misreads the path of a file whose topmost folder is not the root's.
  const root = modules[0].startsWith(app.root) ? app.root : join(import.meta.dirname, "..");
  const expected = await resultOf(app, root, vanillaExtractPlugin, "vanilla");
  expect(expected.declarations.length).toBeGreaterThan(1000);
  expect(await resultOf(app, root, menthol, "menthol")).toEqual(expected);
});
