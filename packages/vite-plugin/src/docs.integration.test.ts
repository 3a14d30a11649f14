import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { build } from "vite";
import { expect, test } from "vitest";
import { createApp } from "./fixtures/app.ts";

const blocks = codeBlocks("docs/vite.md");
const files = Object.fromEntries(
  blocks.filter(({ file }) => file).map(({ file, code }) => [file, withWorkspaceImports(code)]),
);

async function buildWith(imports) {
  const app = createApp({ ...files, "main.ts": `${files["main.ts"]}\n${imports}`, "list.css.ts": LIST });
  const { output } = await build({ root: app.root, logLevel: "silent" });
  return output.map((file) => file.code ?? file.source).join("\n");
}

const LIST = 'import { stack } from "./mixins.css"; export const list = stack(4);';

test("the examples of docs/vite.md build", async () => {
  const output = await buildWith('import "./list.css";');
  expect(output).toContain(":hover{color:teal}");
  expect(output).toContain("gap:4px");
});

test("its error is the one that a build gives", async () => {
  const shown = blocks.find(({ language }) => language === "text").code.trim();
  await expect(buildWith('import "./broken.css";')).rejects.toThrow(shown);
});
