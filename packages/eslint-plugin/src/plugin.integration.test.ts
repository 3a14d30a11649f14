import { spawnSync } from "node:child_process";
import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { createProject } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";

const config = codeBlocks("docs/lint.md").find(({ file }) => file === "eslint.config.js");
const card = (...lines) =>
  ['\uFEFFimport { css } from "./system.css";', "export const card = css({", ...lines, "});", ""].join(
    "\r\n",
  );

test.each(["eslint", "eslint-9"])(
  "%s runs the documented configuration on a file saved on Windows",
  (name) => {
    const project = createProject(
      {
        "eslint.config.js": withWorkspaceImports(config.code),
        "system.css.ts": `import { createCss } from "menthol";
        export const { css } = createCss({ conditions: { md: "@media print" as string } });`,
        "card.css.ts": card(
          '  color: "teal", // ink',
          '  top: "0px",',
          "  _hover: {},",
          "  _hovr: { top: 1 },",
        ),
      },
      "packages/eslint-plugin",
    );
    onTestFinished(project.remove);
    const command = [`node_modules/${name}/bin/eslint.js`, "--fix", "--format", "json", "card.css.ts"];
    const { stdout, stderr } = spawnSync(process.execPath, command, { cwd: project.root, encoding: "utf8" });
    expect(stdout, stderr).not.toBe("");
    expect(JSON.parse(stdout)[0].messages).toMatchObject([
      { ruleId: "menthol/valid-style", line: 5, column: 3, suggestions: [{ desc: "Write `_hover`." }] },
    ]);
    expect(project.read("card.css.ts")).toBe(
      card('  top: "0",', '  color: "teal", // ink', "  _hovr: { top: 1 },"),
    );
  },
);
