import { runNode } from "@menthol/test-kit/node";
import { expect, test } from "vitest";
import { cardClass, documented, projectWith, readAll } from "../manual/documented.ts";

/** Most of a build goes to Next.js's own code: tracing its files, minifying it and caching it. */
const QUICK_CONFIG = `import documented from "./documented.config.js";
  export default {
    ...documented,
    outputFileTracingExcludes: { "**": ["**"] },
    webpack(given, context) {
      const config = documented.webpack(given, context);
      return { ...config, cache: false, optimization: { ...config.optimization, minimize: false } };
    },
  };`;

test("a production build of an App Router page has the class, and links its CSS", async () => {
  const files = documented("vanilla-extract's plugin for Next.js");
  const project = projectWith({
    ...files,
    "documented.config.js": files["next.config.js"],
    "next.config.js": QUICK_CONFIG,
    "app/layout.jsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
  });
  await runNode(project, ["node_modules/next/dist/bin/next", "build", "--webpack"], {
    NEXT_TELEMETRY_DISABLED: "1",
  });
  const html = project.read(".next/server/app/index.html");
  const linked = [...html.matchAll(/<link rel="stylesheet" href="\/_next\/([^"?]+)/g)];
  const name = cardClass(linked.map(([, file]) => project.read(`.next/${file}`)).join(""));
  expect(html).toContain(`<p class="${name}">Hello</p>`);
  expect(readAll(project, ".next/static", ".js")).not.toMatch(/StyleError|setFileScope/);
});
