import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { menthol } from "@menthol/vite-plugin";
import react from "@vitejs/plugin-react";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { projectWith } from "../manual/documented.ts";

const styles = (body: string) =>
  `import { css } from "@menthol/css"; import { gap } from "./tokens";\n${body}`;
const counter = (label: string) => `import { useState } from "react";
  import { button } from "./counter.css";
  export function Counter() {
    const [count, setCount] = useState(0);
    return <button className={button} onClick={() => setCount(count + 1)}>${label} {count}</button>;
  }`;

async function open(root: string) {
  const server = await createServer({
    root,
    logLevel: "silent",
    plugins: [react(), menthol()],
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(server.resolvedUrls!.local[0]!, { timeout: 120_000 });

  const shows = (text: string, padding: string) =>
    expect
      .poll(() => page.$eval("button", (button) => [button.textContent, getComputedStyle(button).padding]), {
        timeout: 60_000,
      })
      .toEqual([text, padding]);
  return { page, shows, errors };
}

test.skipIf(withoutChromium)(
  "a React app keeps its state while its styles and components are edited",
  async () => {
    const project = projectWith({
      "index.html": `<div id="root"></div><script type="module" src="/main.tsx"></script>`,
      "main.tsx": `import { createRoot } from "react-dom/client"; import { Counter } from "./counter";
      createRoot(document.getElementById("root")!).render(<Counter />);`,
      "counter.tsx": counter("Clicks"),
      "counter.css.ts": styles(`export const button = css({ padding: gap });`),
      "tokens.ts": `export const gap = 1;`,
    });
    const { page, shows, errors } = await open(project.root);
    await shows("Clicks 0", "1px");
    await page.click("button");
    await shows("Clicks 1", "1px");

    project.write({ "tokens.ts": `export const gap = 2;` });
    await shows("Clicks 1", "2px");

    // The class gets another name, so the component has to render again.
    const before = await page.getAttribute("button", "class");
    project.write({
      "counter.css.ts": styles(`css({ top: 0 }); export const button = css({ padding: gap * 2 });`),
    });
    await shows("Clicks 1", "4px");
    expect(await page.getAttribute("button", "class")).not.toBe(before);

    project.write({ "counter.tsx": counter("Total") });
    await shows("Total 1", "4px");
    expect(errors).toEqual([]);
  },
);

test.skipIf(withoutChromium)("and while the styles inside a component are edited", async () => {
  const component = (label: string, padding: string, first = "") => `import { useState } from "react";
    import { css } from "@menthol/css"; import { styled } from "@menthol/react"; import { gap } from "./tokens";
    ${first}
    const Button = styled("button", { padding: ${padding}, props: ["order"] });
    export function Counter() {
      const [count, setCount] = useState(0);
      const onClick = () => setCount(count + 1);
      return <Button className={css({ top: 0 })} order={count} onClick={onClick}>${label} {count}</Button>;
    }`;
  const project = projectWith({
    "index.html": `<div id="root"></div><script type="module" src="/main.tsx"></script>`,
    "main.tsx": `import { createRoot } from "react-dom/client"; import { Counter } from "./counter";
      createRoot(document.getElementById("root")!).render(<Counter />);`,
    "counter.tsx": component("Clicks", "gap"),
    "tokens.ts": `export const gap = 1;`,
  });
  const { page, shows, errors } = await open(project.root);
  await shows("Clicks 0", "1px");
  await page.click("button");
  expect(await page.$eval("button", (button) => getComputedStyle(button).order)).toBe("1");

  project.write({ "tokens.ts": `export const gap = 2;` });
  await shows("Clicks 1", "2px");
  project.write({ "counter.tsx": component("Clicks", "gap * 2", "css({ top: 1 });") });
  await shows("Clicks 1", "4px");

  project.write({ "counter.tsx": component("Clicks", "innerWidth") });
  await page.waitForSelector("vite-error-overlay", { state: "attached" });
  project.write({ "counter.tsx": component("Total", "gap * 3") });
  await shows("Total 1", "6px");
  expect([await page.locator("vite-error-overlay").count(), errors]).toEqual([0, []]);
});
