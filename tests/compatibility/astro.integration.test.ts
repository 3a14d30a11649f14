import { runNode } from "@menthol/test-kit/node";
import { expect, test } from "vitest";
import { cardClass, documented, projectWith } from "../manual/documented.ts";

const env = { ASTRO_TELEMETRY_DISABLED: "1", ASTRO_DISABLE_UPDATE_CHECK: "true" };

// Astro's command refuses Node 20, and its API does not.
const scripts = {
  "a build": `import { readFileSync } from "node:fs";
    import { build } from "astro";
    await build({ logLevel: "error" });
    console.log(readFileSync("dist/index.html", "utf8"));`,
  "the dev server": `import { dev } from "astro";
    const server = await dev({ logLevel: "error", devToolbar: { enabled: false }, server: { host: "127.0.0.1", port: 0 } });
    console.log(await (await fetch(\`http://127.0.0.1:\${server.address.port}/\`)).text());
    await server.stop();`,
};

test.each(Object.entries(scripts))("%s gives a page with the class and its rules", async (_, script) => {
  const html = await runNode(projectWith({ ...documented("Astro"), "run.js": script }), ["run.js"], env);
  expect(html).toMatch(new RegExp(`<p class="${cardClass(html)}"[^>]*>Hello</p>`));
});
