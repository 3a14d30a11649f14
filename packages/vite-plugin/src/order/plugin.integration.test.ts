import { readdirSync } from "node:fs";
import { createProject, type Files, type Project } from "@menthol/test-kit/project";
import { build, createLogger, type InlineConfig } from "vite";
import { afterEach, beforeEach, expect, test } from "vitest";
import { menthol } from "../index.ts";

const style = (name: string, imports: string[] = [], more = "") =>
  `import { css } from "@menthol/css";
${imports.map((other) => `import "./${other}.css.ts";`).join("\n")}
export const ${name} = css({ vars: { "--is": "${name}" }, ${more} });`;
const use = (...names: string[]) =>
  names.map((name) => `import { ${name} } from "./${name}.css.ts"; console.log(${name});`).join("\n");
const page = (script: string) => `<script type="module" src="/${script}"></script>`;

const FILES: Files = {
  "index.html": page("main.ts"),
  "main.ts": `import("./one.ts"); import("./two.ts");`,
  "one.ts": use("top"),
  "two.ts": use("base"),
  "base.css.ts": style("base", [], `background: "url(./dot.svg)"`),
  "middle.css.ts": style("middle", ["base"]),
  "top.css.ts": style("top", ["middle"]),
  "dot.svg": "<svg/>",
};

let project: Project;
beforeEach(() => void (project = createProject(FILES, "packages/vite-plugin")));
afterEach(() => project.remove());

async function built(files: Files, config: InlineConfig = {}, without = "") {
  project.write(files);
  await build({
    root: project.root,
    configFile: false,
    logLevel: "silent",
    plugins: menthol().filter(({ name }) => name !== without),
    ...config,
    build: { assetsInlineLimit: 0, assetsDir: "", manifest: "manifest.json", ...config.build },
  });
  const output = Object.fromEntries(
    readdirSync(project.path("dist")).map((name) => [name, project.read(`dist/${name}`)]),
  );
  /** The names of the style files in each stylesheet. */
  const sheets = (names: string[]) =>
    names
      .filter((name) => name.endsWith(".css"))
      .map((name) =>
        [...output[name.replace("/", "")]!.matchAll(/--is: ?(\w+)/g)].map(([, one]) => one).join(" "),
      );
  return { output, sheets, manifest: JSON.parse(output["manifest.json"]!) };
}

const grouping = (name: string) => ({
  rollupOptions: {
    output: { manualChunks: (id: string) => (id.includes(`/${name}.css`) ? "group" : undefined) },
  },
});

test("both manifests list a base first", async () => {
  const files = { "two.ts": `import "./base.css.ts"; console.log(2);` };
  const { output, sheets, manifest } = await built(files, { build: { ssrManifest: "ssr.json" } });
  expect(sheets(manifest["one.ts"].css)).toEqual(["base", "middle top"]);
  expect(sheets(JSON.parse(output["ssr.json"]!)["one.ts"])).toEqual(["base", "middle top"]);
});

test("a file is cut around a manual chunk, and its url()s hold", async () => {
  const { output, sheets, manifest } = await built(
    { "two.ts": "" },
    { base: "./", build: grouping("middle") },
  );
  const { css, assets } = manifest["one.ts"];
  expect(sheets(css)).toEqual(["base", "middle", "top"]);
  expect(assets).toEqual([manifest["dot.svg"].file]);
  expect(output[css[0]]).toContain(`url(./${assets[0]})`);
});

test("a file with the same name has the same content", async () => {
  const config = { build: grouping("middle") };
  const before = await built({ "two.ts": "" }, config);
  const after = await built({ "two.ts": "", "base.css.ts": style("base", [], "top: 0") }, config);
  const scripts = ({ output }: typeof before) => Object.keys(output).filter((name) => name.endsWith(".js"));
  expect(scripts(after)).not.toEqual(scripts(before));
  for (const name of Object.keys(after.output).filter(
    (one) => one in before.output && /\.(?:js|css)$/.test(one),
  ))
    expect(after.output[name]).toBe(before.output[name]);
});

test("with an import map, a file that would be cut is reported", async () => {
  const warnings: string[] = [];
  const customLogger = { ...createLogger("silent"), warn: (text: string) => void warnings.push(text) };
  await built({ "two.ts": "" }, { customLogger, build: { ...grouping("middle"), chunkImportMap: true } });
  expect(warnings.join("\n")).toContain("The CSS of top.css.ts may load before that of middle.css.ts");
});

test("a reset that each page imports first comes first", async () => {
  const files = {
    "other.html": page("two.ts"),
    "main.ts": `import "./reset.css.ts";\n${use("base")}`,
    "two.ts": `import "./reset.css.ts"; console.log(2);`,
    "reset.css.ts": style("reset"),
  };
  const { output, sheets } = await built(files, {
    build: { rollupOptions: { input: ["index.html", "other.html"].map(project.path) } },
  });
  const links = [...output["index.html"]!.matchAll(/href="([^"]+)"/g)].map(([, href]) => href!);
  expect(sheets(links)).toEqual(["reset", "base"]);
});

test("a library's one stylesheet has a base first", async () => {
  const lib = { entry: ["one.ts", "two.ts"], formats: ["es" as const], cssFileName: "all" };
  const { sheets } = await built({}, { build: { lib, ...grouping("middle") } });
  expect(sheets(["all.css"])).toEqual(["base middle top"]);
});

test.each([
  ["without lazy routes", { "main.ts": use("top", "base") }],
  ["whose page has the base", { "main.ts": `${use("base")} import("./one.ts");` }],
])("an app %s has the files that Vite gives it", async (_, files) => {
  expect((await built(files)).output).toEqual((await built(files, {}, "menthol:order")).output);
});
