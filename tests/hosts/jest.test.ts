import { expect, test } from "vitest";
import { describeHost, useApp } from "./fixtures/app.ts";
import { documented, tested } from "./fixtures/manual.ts";
import { CLASSES, styleFiles } from "./fixtures/styles.ts";

const TEST = `const { button, card } = require("./card.css");
const { cx } = require("menthol/runtime");
test("card", () => {
  document.body.className = cx(${CLASSES});
  const { padding, order, fontSize } = getComputedStyle(document.body);
  process.stdout.write("SEEN " + [padding, order, fontSize] + " " + card + "\\n");
});`;

const DEV_BUILD = `import { createServer } from "vite";
import { menthol } from "menthol/vite";
const server = await createServer({ plugins: [menthol()], server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } });
const [, , file = "/src/card.css.ts", name = "card"] = process.argv;
console.log((await server.ssrLoadModule(file))[name]);
await server.close();`;

describeHost.each(["jest@30.5.2", "jest@29.7.0"])("%s", (jest) => {
  const others = [
    `jest-environment-jsdom@${jest.slice(5, 7)}`,
    "@vanilla-extract/jest-transform@1.1.22",
    "vite@8.4.4",
    "typescript@5.9.3",
    "@babel/preset-env@7",
    "@babel/preset-typescript@7",
    "@swc/core@1",
    ...tested("ts-jest@29.4.15", "@swc/jest@0.2.39"),
  ];
  const app = useApp([...tested(jest), ...others], {
    ...documented("Jest"),
    ...styleFiles(),
    "package.json": '{ "name": "app", "private": true }',
    "src/card.test.js": TEST,
    "dev-build.mjs": DEV_BUILD,
  });
  const run = (flags = "") => app.run(`jest --env jsdom --cacheDirectory .jest-cache ${flags}`);
  const configure = (config) =>
    app.change({ "jest.config.js": `module.exports = ${JSON.stringify(config)};` });
  const transform = { "\\.css\\.ts$": "menthol/jest" };

  test("has the names of a dev build, and the CSS", async () => {
    const names = await app.run("node dev-build.mjs");
    expect(names).toMatch(/^card_card__/);
    expect(await run()).toContain(`SEEN 8px,3,20px ${names}`);
  });

  test("sees through its cache that an import of a style file has changed", async () => {
    await run();
    app.change({ "src/sizes.ts": "export const gap = 12;" });
    expect(await run()).toContain("SEEN 12px,3,20px");
  });

  test("runs in workers, follows `moduleNameMapper`, and passes on a file that makes no styles", async () => {
    configure({ transform, moduleNameMapper: { "^~/(.*)$": "<rootDir>/src/$1" } });
    app.change({
      "src/card.css.ts": app.read("src/card.css.ts").replace("./sizes", "~/sizes"),
      "src/plain.css.ts": "export const one: number = 1;",
      "src/plain.test.js": 'test("plain", () => expect(require("./plain.css").one).toBe(1));',
    });
    expect(await run("--no-cache --maxWorkers 2")).toContain("2 passed");
  });

  test.each([
    ["babel-jest", { presets: ["@babel/preset-env", "@babel/preset-typescript"] }],
    [
      "ts-jest",
      {
        tsconfig: {
          strict: true,
          noUnusedLocals: true,
          skipLibCheck: true,
          target: "es2022",
          module: "commonjs",
        },
      },
    ],
    ["@swc/jest", {}],
  ])("hands a component on to %s", async (name, options) => {
    configure({
      transform: { "\\.ts$": ["menthol/jest", { transform: [name, options] }], "\\.js$": "menthol/jest" },
    });
    app.change({
      "src/card.test.js": `const { badge, tone, title } = require("./badge");
        test("badge", () => {
          document.body.className = badge + " " + tone({ loud: true });
          const { top, left } = getComputedStyle(document.body);
          process.stdout.write("SEEN " + [top, left] + " " + badge + "\\n");
          title();
        });`,
    });
    const names = await app.run("node dev-build.mjs /src/badge.ts badge");
    expect(await run()).toContain(`SEEN 8px,1px ${names}`);
    const good = app.read("src/badge.ts");
    app.change({
      "src/sizes.ts": "export const gap = 12;",
      "src/badge.ts": good.replace("document.title", 'JSON.parse("{")'),
    });
    const output = await run("--coverage || true");
    expect(output).toContain("SEEN 12px,1px");
    expect(output).toMatch(/\(src\/badge\.ts:5:41\)/);
    expect(output).toMatch(/badge\.ts +\| +100 \| +100 \| +100 \| +100/);
    if (name !== "ts-jest") return;
    app.write({ "src/badge.ts": good.replace("top: gap", "top: gap satisfies string") });
    await expect(run()).rejects.toThrow("TS1360");
  });

  test("takes options", async () => {
    configure({ transform: { "\\.css\\.ts$": ["menthol/jest", { css: false, identifiers: "short" }] } });
    expect(await run()).toMatch(/SEEN [^p\s]* _?[a-z\d]+ _?[a-z\d]+\n/);
  });

  test("serves ES modules", async () => {
    configure({ transform, extensionsToTreatAsEsm: [".ts"], testMatch: ["**/*.test.mjs"] });
    app.change({
      "src/card.test.mjs": `import { button } from "./card.css";
        test("button", () => expect(button()).toMatch(/^card_button__/));`,
    });
    expect(await app.run("NODE_OPTIONS=--experimental-vm-modules jest --no-cache")).toContain("1 passed");
  });

  test("points at a mistake", async () => {
    app.change({ "src/sizes.ts": "export const gap = nothing;" });
    await expect(run()).rejects.toThrow("src/sizes.ts:1:20");
  });

  test("prints a warning, which `strict` makes an error", async () => {
    app.change({ "src/sizes.ts": 'export const gap = undefined + "px";' });
    expect(await run()).toMatch(/MentholWarning: src\/card\.css\.ts:4:35/);
    configure({ transform: { "\\.css\\.ts$": ["menthol/jest", { strict: true }] } });
    await expect(run()).rejects.toThrow("src/card.css.ts:4:35");
  });

  test("works under vanilla-extract's transform", async () => {
    configure({ transform: { "\\.ts$": "@vanilla-extract/jest-transform" } });
    app.change({
      "src/card.css.ts": app
        .read("src/card.css.ts")
        .replace('import { gap } from "./sizes"', "const gap = 8"),
    });
    expect(await run()).toContain("SEEN 8px,3,20px");
  });
});
