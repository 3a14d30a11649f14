import { rmSync, symlinkSync } from "node:fs";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { codeBlocks } from "@menthol/test-kit/docs";
import { runNode } from "@menthol/test-kit/node";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const FILES = {
  ...Object.fromEntries(codeBlocks("docs/recipes.md").map(({ file, code }) => [file, code])),
  "app.tsx": `import * as classes from "./classes.ts";
    import * as boxes from "./box.tsx";
    import { action } from "./action.tsx";
    import { Field } from "./field.tsx";
    import { Meter } from "./meter.tsx";
    import { panel } from "./panel.css.ts";
    import { Toolbar } from "./toolbar.tsx";
    export const app = (
      <>
        <Toolbar />
        <aside>{boxes.plain}{boxes.same}<div className={boxes.plain.props.className} style={boxes.plain.props.style}><div className={boxes.plain.props.className} /></div></aside>
        <footer>{action}</footer>
        <article className={panel({ flush: "narrowOnly" })} /><article className={panel({ flush: "always" })} />
        <Field label="Name" invalid />
        <section style={{ width: 200 }}><Meter percent={25} /><Meter percent={100} /></section>
        {Object.entries(classes).map(([id, name]) => <p key={id} id={id} className={name} />)}
      </>
    );`,
  "client.js": `import { hydrateRoot } from "react-dom/client";
    import { app } from "./app.tsx";
    hydrateRoot(document.querySelector("main"), app);`,
  "server.js": `import { renderToString } from "react-dom/server";
    import { app } from "./app.tsx";
    console.log(renderToString(app));`,
  // Its declarations are emitted, which fails if a type cannot be named through the package's entries.
  "library.ts": `import { createCss } from "menthol";
    import { styled } from "menthol/react";
    import { button } from "./button.css.ts";
    export const Button = styled("button", button);
    export const Bar = styled("div", { toggles: { done: {} }, props: ["width"] }, { defaultProps: { id: "a" } });
    export const { css, cssVariant, globalCss, keyframes, globalKeyframes, recipe, slotRecipe } = createCss({
      conditions: { md: "@media print" },
      utils: { size: (width: number) => ({ width }) },
      tokens: { color: { ink: "red" } },
    });`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "nodenext",
      jsx: "react-jsx",
      types: [],
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "types",
    },
  }),
};

let project, browser;
beforeAll(async () => {
  project = createProject(FILES, "packages/react");
  // A user has only the root package.
  rmSync(project.path("node_modules/@menthol"), { recursive: true });
  symlinkSync(workspaceRoot, project.path("node_modules/menthol"), "junction");
  if (!withoutChromium) browser = await launchChromium();
});
afterAll(() => {
  project?.remove();
  return browser?.close();
});

test("the manual's code type-checks, and a library's declarations import only public entries", async () => {
  await runNode(project, ["node_modules/typescript/bin/tsc"]);
  const imported = project.read("types/library.d.ts").match(/(?<=import\(")[^"]+/g);
  expect(new Set(imported)).toEqual(new Set(["menthol", "menthol/react"]));
});

describe.skipIf(withoutChromium).each([
  ["Menthol's plugin", `import { menthol as plugin } from "menthol/vite";`],
  [
    "vanilla-extract's plugin",
    `import { vanillaExtractPlugin as plugin } from "@vanilla-extract/vite-plugin";`,
  ],
])("the manual's code under %s", (_, importPlugin) => {
  let html, page;
  const errors = [];
  beforeAll(async () => {
    project.write({
      "build.js": `import { build } from "vite";
        ${importPlugin}
        const lib = { entry: "client.js", formats: ["iife"], name: "app", fileName: "app" };
        // React's development build reports props that reach the DOM, and any mismatch with the server.
        const define = { "process.env.NODE_ENV": '"development"' };
        await build({ logLevel: "warn", define, plugins: [plugin()], build: { lib, minify: false } });
        await build({ logLevel: "warn", plugins: [plugin()], build: { ssr: "server.js", outDir: "ssr" } });`,
    });
    await runNode(project, ["build.js"]);
    html = (await runNode(project, ["ssr/server.js"])).trim();
    page = await browser.newPage({ viewport: { width: 400, height: 600 } });
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setContent(`<style>${project.read("dist/app.css")}</style><main>${html}</main>`);
    await page.addScriptTag({ content: project.read("dist/app.iife.js") });
  });

  const computed = (selector, ...properties) =>
    page.$$eval(
      selector,
      (nodes, names) => nodes.map((node) => names.map((name) => getComputedStyle(node)[name]).join(" ")),
      properties,
    );

  test("the server renders tags and props, and no variant", () => {
    expect(/<nav>.*<\/nav>/.exec(html)[0].replace(/ class="[^"]*?( save)?"/g, "$1")).toBe(
      `<nav><button save><span></span> Save</button><button>Back to Save</button><a href="/help">Help</a><a href="/docs">Docs</a></nav>`,
    );
  });

  test("the page hydrates, and the ref reaches its element", async () => {
    await expect
      .poll(
        async () => {
          await page.getByText("Back to Save").click();
          return page.locator(".save:focus").count();
        },
        { timeout: 20_000 },
      )
      .toBe(1);
    expect(errors).toEqual([]);
  });

  test.each([
    [400, "4px 0.7 400"],
    [800, "12px 0.7 700"],
  ])("recipes style the page at %i px", async (width, growing) => {
    await page.setViewportSize({ width, height: 600 });
    const looks = (selector) => computed(selector, "padding", "opacity", "fontWeight");
    expect(await looks("#growing, #large, #plain")).toEqual([growing, "12px 0.7 700", "4px 1 400"]);
    expect(await looks("nav > *")).toEqual(["12px 1 400", growing, "4px 1 400", "8px 1 400"]);
    expect(await computed(".save span", "width")).toEqual(["24px"]);
  });

  test.each([
    [400, ["0px", "0px"]],
    [800, ["16px", "0px"]],
  ])("at %i px, only a variant under the base's condition overrides that", async (width, paddings) => {
    await page.setViewportSize({ width, height: 600 });
    expect(await computed("article", "padding")).toEqual(paddings);
  });

  test("props, which an inner element does not inherit", async () => {
    expect(await computed("aside div", "width", "height", "borderRadius")).toEqual([
      ...Array(3).fill("24px 24px 99px"),
      "16px 16px 99px",
    ]);
    expect(html).not.toMatch(/ (?:size|round)=/);
  });

  test("default and forwarded props", async () => {
    expect(await computed("footer [title=Record]", "width", "borderRadius")).toEqual(["32px 99px"]);
    expect(await page.textContent("footer")).toBe("○");
  });

  test("slots", async () => {
    await page.focus("input");
    expect(await computed("label span", "color", "fontWeight")).toEqual(["rgb(0, 128, 128) 700"]);
    expect(await computed("input", "borderColor")).toEqual(["rgb(220, 20, 60)"]);
  });

  test("cx and assignInlineVars", async () => {
    expect(await computed("section div", "width", "backgroundColor")).toEqual([
      "50px rgb(0, 128, 128)",
      "200px rgb(0, 128, 0)",
    ]);
  });
});
