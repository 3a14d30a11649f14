import { rmSync } from "node:fs";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { describeHost, pnpm, useApp, useFolder } from "./fixtures/app.ts";
import { documented, tested } from "./fixtures/manual.ts";
import {
  CLASSES,
  expectEdits,
  expectFirstPaint,
  expectStyles,
  open,
  save,
  STYLED,
  styleFiles,
} from "./fixtures/styles.ts";

const card = (more = "") => `import { button, card } from "@/card.css";
import { hero, logo } from "@/hero.css";
import { css } from "menthol";
import { Counter } from "@/counter";
import { base } from "@/base.css";
import { cx } from "menthol/runtime";
import { atomic } from "@/styling";
const [later, earlier] = [atomic({ top: 3 }), atomic({ inset: 4 })];
export default function Card() {
  return <><p id="atoms" className={cx(earlier, later)} /><p id="own" className={css([base, { top: 7 }])} /><Counter /><p id="card" className={${CLASSES}}>Card</p><img id="hero" className={hero} src={logo} />${more}</>;
}`;

const files = {
  ...documented("Next.js"),
  ...styleFiles(),
  "package.json": '{ "name": "app", "private": true }',
  "jsconfig.json": '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["./src/*"] } } }',
  ".env": "HERO_ORDER=5",
  "src/logo (1).svg": '<svg xmlns="http://www.w3.org/2000/svg" width="11" height="12"/>',
  "src/hero.css.ts": `import { css } from "menthol";
    import image from "@/logo (1).svg";
    import { base } from "./base.css";
    export const logo = image.src;
    export const hero = css([base, { top: image.width, order: process.env.HERO_ORDER, backgroundImage: \`url(\${image.src})\` }]);`,
  "src/base.css.ts": 'import { css } from "menthol"; export const base = css({ top: 1, left: 2 });',
  "src/styling.ts":
    'import { createCss } from "menthol"; export const { css: atomic } = createCss({ atomic: true });',
  "src/counter.tsx": `"use client";
    import { styled } from "menthol/react";
    import { useState } from "react";
    import { gap } from "./sizes";
    const Button = styled("button", { base: { order: 1, top: gap } });
    export function Counter() {
      const [count, setCount] = useState<number>(0);
      return <Button id="counter" onClick={() => setCount(count + 1)}>{count}</Button>;
    }`,
  "src/client.css.ts": 'import { css } from "menthol"; export const client = css({ order: 9 });',
  "src/not-styles.css.ts": 'export const text: string = "Client";',
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/client.jsx": `"use client";
    import { client } from "@/client.css";
    import { text } from "@/not-styles.css";
    export const Client = () => <p id="client" className={client}>{text}</p>;`,
  "app/page.jsx": `import { Client } from "./client";\n${card("<Client />")}`,
  "pages/old.jsx": card(),
};

async function expectPages(url) {
  for (const path of ["", "old"]) {
    const page = await open(url + path);
    await expectStyles(page);
    await expectStyles(page, { top: "11px", left: "2px", order: "5" }, "#hero");
    await expectStyles(page, { top: "7px", left: "2px" }, "#own");
    await expectStyles(page, { top: "3px", left: "4px" }, "#atoms");
    await expectStyles(page, { order: "1", top: "8px" }, "#counter");
    if (path === "") await expectStyles(page, { order: "9" }, "#client");
    const images = await page.locator("#hero").evaluate(async (hero) => {
      const addresses = [hero.src, JSON.parse(getComputedStyle(hero).backgroundImage.slice(4, -1))];
      return Promise.all(addresses.map(async (address) => (await fetch(address)).text()));
    });
    expect(images).toEqual([files["src/logo (1).svg"], files["src/logo (1).svg"]]);
  }
}

describeHost.each([
  ["next@16.5.3", { Turbopack: "", webpack: "--webpack" }],
  ["next@15.5.31", { Turbopack: "--turbopack", webpack: "" }],
])("%s", (next, flags) => {
  const types = ["typescript@5.9.3", "@types/react@19", "@types/node@24"];
  const app = useApp([...tested(next), "react@19", "react-dom@19", ...types], files);
  const clean = () => rmSync(app.path(".next"), { recursive: true, force: true });

  test.runIf(flags.webpack === "")(
    "`menthol/webpack` warns that it would lose a server component's CSS",
    async () => {
      clean();
      app.change({
        "app/page.jsx": 'import { card } from "@/card.css"; export default () => <p className={card} />;',
        "next.config.mjs": `import { menthol } from "menthol/webpack";
        export default { webpack: (config) => (config.plugins.push(menthol()), config) };`,
      });
      expect((await app.serve("next dev -H $HOST -p $PORT")).output()).toContain(
        "Use `withMenthol` from `menthol/next`",
      );
    },
  );

  describe.each(Object.entries(flags))("with %s", (_, flag) => {
    test("builds both routers, styled at first paint", async () => {
      clean();
      expect(await app.run(`next build ${flag}`)).not.toMatch(/warning/i);
      const { url } = await app.serve("next start -H $HOST -p $PORT");
      await expectFirstPaint(url);
      await expectFirstPaint(`${url}old`);
      await expectStyles(await open(url, { scripts: false }), { top: "7px" }, "#own");
      await expectPages(url);
      expect(app.readAll(".next/static", ".js")).not.toContain("vanilla-extract");
    });

    test("serves both routers, shows edits, and recovers from a mistake", async () => {
      clean();
      const server = await app.serve(`next dev ${flag} -H $HOST -p $PORT`);
      await expectFirstPaint(server.url);
      await expectPages(server.url);
      const [page, old] = [await open(server.url), await open(`${server.url}old`)];
      for (const one of [page, old]) {
        const count = () => one.click("#counter").then(() => one.textContent("#counter"));
        await expect.poll(count).not.toBe("0");
      }
      await save(
        app,
        { "src/counter.tsx": files["src/counter.tsx"].replace("order: 1", "order: 2") },
        async () => {
          for (const one of [page, old]) await expectStyles(one, { order: "2" }, "#counter");
        },
      );
      for (const one of [page, old]) expect(await one.textContent("#counter")).not.toBe("0");
      await save(app, { "app/page.jsx": files["app/page.jsx"].replace("top: 7", "top: 6") }, () =>
        expectStyles(page, { top: "6px" }, "#own"),
      );
      await expectEdits(app, page);
      await expectStyles(page, { top: "12px" }, "#counter");
      const edited = { ...STYLED, color: "rgb(255, 0, 0)", padding: "12px" };
      await expectStyles(old, edited);

      // Turbopack may say nothing until a page is asked for.
      const printed = () =>
        fetch(server.url, { signal: AbortSignal.timeout(20_000) })
          .then((response) => response.text())
          .then(server.output);
      const good = app.read("src/card.css.ts");
      await save(app, { "src/card.css.ts": good.replace("padding: gap", '"& svg": { top: 0 }') }, () =>
        expect.poll(printed, { interval: 1000 }).toContain("src/card.css.ts:4:35"),
      );
      await save(app, { "src/card.css.ts": good.replace("order: 3", 'order: 4, alignItems: "centre"') }, () =>
        expectStyles(page, { ...edited, order: "4" }),
      );
      await expect.poll(server.output).toContain("Did you mean `center`?");
    });
  });
});

describeHost("Next.js in a pnpm workspace, with the Pages Router alone", () => {
  const app = useFolder({
    "pnpm-workspace.yaml": "packages: [web, kit]",
    ...styleFiles("kit"),
    "kit/package.json": JSON.stringify({
      name: "kit",
      dependencies: { menthol: `file:${inject("tarball")}` },
    }),
    "web/package.json": JSON.stringify({
      name: "web",
      dependencies: {
        kit: "workspace:*",
        menthol: `file:${inject("tarball")}`,
        next: "16.5.3",
        react: "19",
        "react-dom": "19",
      },
      devDependencies: { typescript: "5.9.3", "@types/react": "19", "@types/node": "24" },
    }),
    "web/next.config.ts": `import type { NextConfig } from "next";
      import { withMenthol } from "menthol/next";
      const config: NextConfig = { env: { TOP: "6px" }, transpilePackages: ["kit"] };
      export default withMenthol(config, { identifiers: ({ hash }) => "shop_" + hash });`,
    "web/own.css.ts": `import { css } from "menthol";
      export const own = css({ top: process.env.TOP, left: process.env.LEFT, bottom: String(undefined) + "px" });`,
    "web/pages/index.tsx": `import { button, card } from "kit/card.css";
      import { own } from "../own.css";
      export default function Page() { return <p id="card" className={own + " " + ${CLASSES}}>Card</p>; }`,
  });
  beforeAll(() => app.run(pnpm("install --no-frozen-lockfile")));

  test.each(["--turbopack", "--webpack"])(
    "%s builds, warns, and sees through its cache that the environment has changed",
    async (flag) => {
      const next = "web/node_modules/.bin/next";
      expect(await app.run(`rm -rf web/.next && LEFT=1px ${next} build web ${flag}`)).toContain(
        "own.css.ts:2:78",
      );
      await app.run(`LEFT=2px ${next} build web ${flag}`);
      const page = await open((await app.serve(`${next} start web -H $HOST -p $PORT`)).url, {
        scripts: false,
      });
      await expectStyles(page, { ...STYLED, top: "6px", left: "2px" });
      expect(await page.getAttribute("#card", "class")).toMatch(/^shop_/);
    },
  );
});
