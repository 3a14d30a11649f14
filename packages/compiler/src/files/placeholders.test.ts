import { expect, test } from "vitest";
import { LIBRARY, project, resolve, STYLE } from "../fixtures/project.ts";

const withImage = (code, name = "a.png") =>
  project({
    [`art/${name}`]: "",
    "a.css.ts": `${LIBRARY}${STYLE}import image from ${JSON.stringify(`./art/${name}`)};\n${code}`,
  });

test.each([
  ["a.png", "url(${image})", "url(./art/a.png)"],
  ["a.png", "url('${image}#x')", 'url("./art/a.png#x")'],
  ["a (1).png", "url(${image})", 'url("./art/a%20%281%29.png")'],
  [`é'"%.png`, 'image-set("${image}" 1x)', 'image-set("./art/é%27%22%25.png" 1x)'],
  ["a (1).png", 'url(${new URL("./art/a (1).png#x", import.meta.url)})', 'url("./art/a%20%281%29.png#x")'],
  ["a#b.png", "url(${image}#x)", 'url("data:image/png;base64,#x")'],
  ["a#b.png", 'url(${new URL("./art/a%23b.png", import.meta.url)})', 'url("data:image/png;base64,")'],
  ["a.png", 'url("${new URL("./gone.png", import.meta.url)}")', 'url("./gone.png")'],
])("%s in %s is relative in CSS", async (name, value, css) => {
  const app = withImage(`globalStyle("p", { mask: \`${value}\` });`, name);
  expect([await app.css(), await app.warnings()]).toEqual([`p { mask: ${css}; }`, []]);
});

test("a `?` in the name of a file is no query", async () => {
  const app = withImage(
    'globalStyle("p", { mask: `url(${new URL("./a%3Fb.svg?v=1#x", import.meta.url)})` });',
  );
  app.write({ "a?b.svg": "svg" });
  expect(await app.css()).toBe(`p { mask: url("data:image/svg+xml;base64,${btoa("svg")}#x"); }`);
});

test("an import keeps its fragment", async () => {
  const app = withImage(
    'import icon from "./art/a.svg#x"; globalStyle("p", { mask: `url(${icon})` }); export { icon };',
    "a.svg",
  );
  expect(await app.css()).toBe('p { mask: url("./art/a.svg#x"); }');
  const { imports } = await app.compiler.compile(app.path("a.css.ts"));
  expect(imports).toMatchObject([{ specifier: "./art/a.svg#x", file: app.path("art/a.svg") }]);
});

test.each(["`url(${image})`", '`url(${new URL("./art/a (1).png", import.meta.url).href})`'])(
  "%s is an import in JavaScript",
  async (value) => {
    const app = withImage(`export const url = ${value};`, "a (1).png");
    expect(await app.compiler.compile(app.path("a.css.ts"))).toMatchObject({
      imports: [
        {
          kind: "asset",
          specifier: "./art/a (1).png",
          name: "default",
          local: "_import0",
          file: app.path("art/a (1).png"),
        },
      ],
      body: 'var $url = "url(" + _import0 + ")";\nexport { $url as url };',
    });
  },
);

test.each([
  "export const a = encodeURIComponent(image);",
  "export const a = { [image.toUpperCase()]: 1 };",
  'globalStyle("p", { mask: `url(${image.replace(".png", "@2x.png")})` });',
])("refuses %s", async (code) => {
  expect((await withImage(code).error()).description).toMatch(/^The URL of art\/a\.png was cut or encoded/);
});

test("what users' code sees is the same in any folder", async () => {
  const code = "export const a = btoa(image);";
  expect(await withImage(code).exports()).toEqual(await withImage(code).exports());
});

test.each([
  ['globalStyle("p", { content: `"${image}"` });', "The URL of art/a.png stands outside a `url()`"],
  ["export const a = __dirname;", "An export holds a path of this machine"],
  ['export const a = new URL("./gone.png", import.meta.url).href;', "An export holds a path of this machine"],
])("warns of %s", async (code, problem) => {
  expect(await withImage(code).warnings()).toEqual([expect.stringContaining(problem)]);
});

test("a class that the bundler names last can be composed, but not selected", async () => {
  const host = { resolve, load: (id) => (id.endsWith(".css") ? { kind: "deferred" } : undefined) };
  const head = `${STYLE}import old, { named } from "./old.module.css";`;
  const app = project(
    {
      "old.module.css": "",
      "a.css.ts": `${head}export const box = style([old.legacy, named, { top: 1 }]);`,
      "b.css.ts": `${head}globalStyle("." + old.legacy, { top: 1 });`,
    },
    { host },
  );
  const { body, imports } = await app.compiler.compile(app.path("a.css.ts"));
  expect(body).toContain('"box " + _import0["legacy"] + " " + _import1;');
  expect(imports.map(({ name }) => name)).toEqual(["default", "named"]);
  expect((await app.error("b.css.ts")).description).toMatch(
    /^The class `legacy` of old\.module\.css cannot stand in CSS/,
  );
});
