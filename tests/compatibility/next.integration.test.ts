import { runNode } from "@menthol/test-kit/node";
import { expect, test } from "vitest";
import { cardClass, documented, projectWith, readAll } from "../manual/documented.ts";

test("a production build of an App Router page has the class, and links its CSS", async () => {
  const files = documented("vanilla-extract's plugin for Next.js");
  const project = projectWith({
    ...files,
    "app/layout.jsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
  });
  await runNode(project, ["node_modules/next/dist/bin/next", "build", "--webpack"], {
    NEXT_TELEMETRY_DISABLED: "1",
  });
  const html = project.read(".next/server/app/index.html");
  const linked = [...html.matchAll(/<link rel="stylesheet" href="\/_next\/([^"?]+)/g)];
  const name = cardClass(linked.map(([, file]) => project.read(`.next/${file}`)).join(""));
  expect(html).toContain(`<p class="${name}">Hello</p>`);
  expect(readAll(project, ".next/static", ".js")).not.toContain("menthol");
});
