import { beforeAll, expect, inject, test } from "vitest";
import { entriesOf, readManifest, root } from "../../scripts/packaging/manifests.ts";
import { describeHost, npmInstall, AGE, PNPM, pnpm, useApp, useFolder } from "./fixtures/app.ts";
import { documented, tested } from "./fixtures/manual.ts";
import { expectEdits, expectStyles, MAIN, open, styleFiles } from "./fixtures/styles.ts";

const VITE = "vite@8.4.4";
const [, YARN] = tested(PNPM, "@yarnpkg/cli-dist@4.18.1");
const files = {
  ...documented("Vite"),
  ...styleFiles(),
  "index.html": '<!doctype html><body><script type="module" src="/src/main.ts"></script></body>',
  "src/main.ts": MAIN,
};

const yarn = `YARN_NPM_MINIMAL_AGE_GATE=${AGE} YARN_ENABLE_GLOBAL_CACHE=0 YARN_GLOBAL_FOLDER=.yarn/global YARN_NPM_REGISTRY_SERVER=$(npm config get registry) YARN_ENABLE_IMMUTABLE_INSTALLS=0 npx --yes --package ${YARN} yarn`;

describeHost.each([
  ["npm with --legacy-peer-deps", (tarball) => npmInstall("--legacy-peer-deps", tarball, VITE), ""],
  [
    "strict pnpm",
    (tarball) =>
      pnpm(
        `add --config.hoist=false --config.auto-install-peers=false --strict-peer-dependencies ${tarball} ${VITE}`,
      ),
    "",
  ],
  ["Yarn PnP", (tarball) => `touch yarn.lock && ${yarn} add menthol@${tarball} ${VITE}`, yarn],
])("%s", (_, install, runner) => {
  const app = useFolder(files);
  beforeAll(() => app.run(install(inject("tarball"))));

  test("Vite builds", async () => {
    await app.run(`${runner} vite build`);
    await expectStyles(await open((await app.host("dist")).url));
  });

  test("Vite serves, and shows edits", async () => {
    await expectEdits(app, await open((await app.serve(`${runner} vite --host $HOST --port $PORT`)).url));
  });

  test("the command writes declarations and converts CSS, with the tools that it carries", async () => {
    await app.run(`${runner} menthol build src --out-dir built`);
    expect(app.readAll("built", ".d.ts")).toContain("export declare const card: string;");
    expect(app.read("built/card.styles.d.ts")).toMatch(/button: import\("menthol"\)[^;]*large/);
    app.change({ "a.css": "a{top:1px}" });
    expect(await app.run(`${runner} menthol convert a.css`)).toContain(
      'import { globalCss } from "menthol";',
    );
  });
});

describeHost("the size of an install", () => {
  const app = useFolder({});

  test("is at most 40 MB beside Vite", async () => {
    const sizeWith = async (spec) =>
      Number.parseInt(await app.run(`${npmInstall(spec)} >/dev/null 2>&1 && du -sk node_modules`));
    const before = await sizeWith(VITE);
    const added = ((await sizeWith(inject("tarball"))) - before) / 1024;
    console.log(`Menthol adds ${added.toFixed(1)} MB.`);
    expect(added).toBeLessThanOrEqual(40);
  });
});

describeHost("TypeScript", () => {
  const entries = [...entriesOf(readManifest(root)).keys()].filter((name) => name !== "menthol/inline");
  const app = useApp([...tested("typescript@5.9.3"), "@types/react@19"], {
    ...Object.fromEntries(
      Object.entries(styleFiles()).map(([file, text]) => [file, text.replace(/"(\.\/[\w.]+)"/g, '"$1.js"')]),
    ),
    "src/use.ts": `/// <reference types="menthol/inline" />
      ${entries.map((name, index) => `import * as entry${index} from "${name}";`).join("\n")}
      import { css } from "menthol";
      import { styled } from "menthol/react";
      import lint from "menthol/eslint-plugin";
      import text from "./card.css.ts?inline";
      import { button } from "./card.css.js";
      export const Button = styled("button", button);
      export const all = [text.length, lint.configs.recommended];
      // @ts-expect-error
      button({ size: "huge" });
      // @ts-expect-error
      css({ padding: true });
      // @ts-expect-error
      Button({ size: "huge" });`,
  });

  test.each([
    ["node", "commonjs", "commonjs"],
    ["node16", "node16", "commonjs"],
    ["node16", "node16", "module"],
    ["nodenext", "nodenext", "commonjs"],
    ["bundler", "esnext", "module"],
  ])(
    "has types for every entry under %s, with the module %s, in a %s package",
    async (moduleResolution, module, type) => {
      const compilerOptions = {
        moduleResolution,
        module,
        target: "es2022",
        strict: true,
        skipLibCheck: true,
        esModuleInterop: true,
        declaration: true,
        outDir: "out",
      };
      app.change({
        "package.json": JSON.stringify({ name: "app", type }),
        "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
      });
      expect(await app.run("tsc")).toBe("");
    },
  );
});
