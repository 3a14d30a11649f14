import { readdirSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "@menthol/test-kit/docs";
import { runNode } from "@menthol/test-kit/node";
import { workspaceRoot } from "@menthol/test-kit/project";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { projectWith } from "./documented.ts";

const BINS = {
  menthol: "@menthol/cli/dist/bin.js",
  vite: "vite/bin/vite.js",
  eslint: "eslint/bin/eslint.js",
};

function run(project, line) {
  const [command, first, ...rest] = line.split(" ");
  if (command === "cat") return globSync(first, { cwd: project.root }).map(project.read).join("");
  return runNode(project, [command === "npx" ? `node_modules/${BINS[first]}` : first, ...rest]);
}

/** Times, and the sizes that zlib reaches, differ between machines. */
const steady = (text) =>
  text
    .replace(/ in [\d.]+ m?s$/m, " in …")
    .replace(/\d+ B gzipped/g, "gzipped")
    .trimEnd();

test.each(readdirSync(join(workspaceRoot, "packages")))(
  "the README of %s shows what happens",
  async (name) => {
    const blocks = codeBlocks(`packages/${name}/README.md`);
    const files = blocks
      .filter(({ language }) => language !== "console")
      .map(({ code }) => /^\S+ (\S+).*\n([^]*)/.exec(code).slice(1));
    const project = projectWith(Object.fromEntries(files));

    const session = blocks.find(({ language }) => language === "console").code;
    let seen = "";
    for (const line of session.match(/(?<=^\$ ).+/gm))
      seen += `${`$ ${line}\n${await run(project, line)}`.trimEnd()}\n`;
    expect(steady(seen)).toBe(steady(session));
  },
);
