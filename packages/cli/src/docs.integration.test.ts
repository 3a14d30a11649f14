import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "@menthol/test-kit/docs";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { afterAll, beforeAll, expect, test } from "vitest";

const blocks = codeBlocks("docs/cli.md");
const steps = blocks
  .filter(({ language }) => language === "console")
  .flatMap(({ code }) => [...code.matchAll(/^\$ (.+)\n((?:(?!\$ ).*\n)*)/gm)])
  .map(([, line, output]) => ({ line, output }));

let project;
beforeAll(() => {
  const files = blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]);
  project = createProject(Object.fromEntries(files), "packages/cli");
  symlinkSync(workspaceRoot, project.path("node_modules/menthol"), "junction");
});
afterAll(() => project.remove());

/** Times, and the sizes that zlib reaches, differ between machines. */
const steady = (text) => text.replace(/ in [\d.]+ m?s$/m, " in …").replace(/\d+ B gzipped/g, "gzipped");

test.each(steps)("$line", ({ line, output }) => {
  const [command, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  if (command === "cat") return expect(project.read(args[0]).trimEnd()).toBe(output.trimEnd());
  const bin = join(workspaceRoot, "dist/cli/bin.js");
  const env = { ...process.env, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd: project.root,
    env,
    encoding: "utf8",
  });
  expect(steady(stdout + stderr)).toBe(steady(output));
  expect(status).toBe(output.startsWith("error") ? 1 : 0);
});
