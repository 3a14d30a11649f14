import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { parse } from "postcss";
import { expect, onTestFinished, test } from "vitest";
import { compileModule } from "../fixtures/compile-module.ts";
import { convert } from "./convert.ts";

const read = (file) => readFileSync(join(import.meta.dirname, "../../node_modules", file), "utf8");

/** daisyUI has the same rules for five widths, but for a prefix. That of the widest, `2xl:`, needs an escape. */
function withWidestOnly(css) {
  const root = parse(css);
  root.walkAtRules("media", (rule) => {
    if (rule.parent.parent === root && /^\(width>=(?:640|768|1024|1280)px\)$/.test(rule.params))
      rule.remove();
  });
  return String(root);
}

const SHEETS = {
  Bootstrap: read("bootstrap/dist/css/bootstrap.css"),
  "minified Bootstrap": read("bootstrap/dist/css/bootstrap.min.css"),
  daisyUI: withWidestOnly(read("daisyui/daisyui.css")),
};

const converted = new Map();
function moduleOf(name, scoped) {
  const key = `${name} ${scoped}`;
  if (!converted.has(key)) converted.set(key, convert(SHEETS[name], { scoped, from: "@menthol/css" }));
  return converted.get(key);
}

/** Every declaration and statement in order, each with all that is around it, less optional spaces and zeros. */
function lines(css) {
  const tight = (text) =>
    text
      .replace(/\/\*.*?\*\//g, "")
      .replace(/\s+/g, " ")
      .replace(/ ?([,>+~]) ?|(?<=[(:]) | (?=\))/g, "$1")
      .replace(/\b0\./g, ".")
      .trim();
  const explicit = (rule) => (selector) => {
    let nested = false;
    for (let outer = rule.parent; outer; outer = outer.parent) nested ||= outer.type === "rule";
    return nested && (!selector.includes("&") || /^[>+~]/.test(selector)) ? `& ${selector}` : selector;
  };
  const head = (node) =>
    node.type === "rule" ? node.selectors.map(explicit(node)).join() : `@${node.name} ${node.params}`;
  const result = [];
  parse(css).walk((node) => {
    const isStatement = node.type === "atrule" && !node.nodes && node.name !== "charset";
    if (node.type !== "decl" && !isStatement) return;
    const path = [
      isStatement ? head(node) : `${node.prop}: ${node.value.trim()}${node.important ? "!" : ""}`,
    ];
    for (let outer = node.parent; outer.type !== "root"; outer = outer.parent) path.unshift(head(outer));
    result.push(
      path
        .map(tight)
        .join(" | ")
        .replace(/\bRGBA\(/g, "rgba("),
    );
  });
  return result;
}

test.each(Object.keys(SHEETS))("%s comes back declaration for declaration", async (name) => {
  const { code, notes } = await moduleOf(name, false);
  expect(notes).toEqual([]);
  const expected = lines(SHEETS[name]);
  expect(expected.length).toBeGreaterThan(5000);
  expect(lines(await compileModule(code))).toEqual(expected);
});

test("the modules type-check, global and scoped", async () => {
  const modules = [
    ["bootstrap.css.ts", await moduleOf("Bootstrap", false)],
    ["daisy.css.ts", await moduleOf("daisyUI", false)],
    ["scoped.css.ts", await moduleOf("Bootstrap", true)],
  ];
  const project = createProject(
    Object.fromEntries(modules.map(([name, { code }]) => [name, code])),
    "packages/cli",
  );
  onTestFinished(project.remove);
  const flags = "--noEmit --strict --skipLibCheck --module preserve --lib es2022 --typeRoots none".split(" ");
  const tsc = join(workspaceRoot, "node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, ...modules.map(([name]) => name)], {
    cwd: project.root,
    encoding: "utf8",
  });
  expect([stdout.slice(0, 4000), status]).toEqual(["", 0]);
});
