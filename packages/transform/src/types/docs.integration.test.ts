import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, expect, test } from "vitest";

const editor = openEditor({}, "packages/transform");
afterAll(() => editor.close());

test.each(codeBlocks("docs/types.md"))("$heading has errors on the marked lines alone", ({ code }) => {
  const marked = code.split("\n").flatMap((line) => (line.includes("// error") ? line.trim() : []));
  expect(editor.problems(withWorkspaceImports(code)).map(({ line }) => line)).toEqual(marked);
});
