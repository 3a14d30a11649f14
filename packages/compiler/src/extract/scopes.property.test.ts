import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@menthol/test-kit/project";
import { analyze } from "@typescript-eslint/scope-manager";
import { parseSync } from "rolldown/utils";
import { expect, test } from "vitest";
import { analyzeScopes } from "./scopes.ts";

const CORNERS = `import a, { b as c, type T } from "a"; import * as d from "d";
  label: for (const a of c) { if (a) { var e = a; continue label; } }
  function f(a = c, { [d]: c = e, ...g }: T, ...[h]) { const d = h; { let h = g; return () => [a, c, d, h, f]; } }
  const i = function i(j) { try { j(i); } catch ({ j }) { switch (j) { case e: let e = j; } } };
  class K extends a { static l = K; #m = c; [e](a) { return class K { n = K ?? a; }; } static { var c; c; } }
  enum O { a = 1, p = a + c }
  namespace Q { export const c = a, r = c; }
  [e, { c: e = a }] = [{ a, [c]: d.a }, <a c={c}><K /><d.a>{O}</d.a></a>, Q, i<T>, c as T];
  export { f, a as s }; export default K;`;

const sources = ["packages", "examples"].flatMap(function filesIn(folder) {
  return readdirSync(join(workspaceRoot, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory())
      return /^(?:node_modules|dist|\..*)$/.test(entry.name) ? [] : filesIn(join(folder, entry.name));
    return /(?<!\.d|\.test)\.tsx?$/.test(entry.name) ? [join(folder, entry.name)] : [];
  });
});

/** For the offset of each use of a name: that of the declaration, or of a node that holds it. */
function compare(file, text) {
  const { program } = parseSync(file, text, { range: true, preserveParens: false });
  const ours = new Map(analyzeScopes(program).references.map((one) => [one.node.start, one]));
  const { scopes } = analyze(program, { sourceType: "module", lib: [], jsxPragma: null });
  const theirs = scopes
    .flatMap(({ references }) => references)
    .filter(({ isValueReference }) => isValueReference);
  const wrong = [];
  const seen = new Set();
  for (const { identifier, resolved, init, writeExpr } of theirs) {
    const found = ours.get(identifier.start);
    seen.add(found);
    const declared = resolved?.defs.find(({ isVariableDefinition }) => isVariableDefinition)?.name;
    // That library also counts a declaration's own name, a closing tag, and `typeof a` in a type.
    if (!found) {
      const isNoUse = text.endsWith("</", identifier.start) || isType(program, identifier.start);
      if (!init && !writeExpr && !isNoUse)
        wrong.push(`${file}: missed ${identifier.name} at ${identifier.start}`);
      continue;
    }
    const place =
      found.binding?.kind === "context"
        ? undefined
        : found.binding?.places.find(({ node }) => node.start <= declared?.start && declared.end <= node.end);
    const isAmbient = resolved?.defs.some(
      ({ node, parent }) => node.declare || parent?.declare || parent?.importKind === "type",
    );
    if (!isAmbient && Boolean(place) !== Boolean(declared))
      wrong.push(`${file}: ${identifier.name} at ${identifier.start}`);
  }
  const words = ["this", "await", "yield"];
  const extra = [...ours.values()].filter((one) => !seen.has(one) && !words.includes(one.name));
  return [...wrong, ...extra.map(({ name, node }) => `${file}: invented ${name} at ${node.start}`)];
}

function isType(node, offset) {
  if (typeof node !== "object" || node === null || node.start > offset || node.end <= offset) return false;
  if (
    /^TS(?:Type(?!Assertion)|Interface|DeclareFunction)/.test(node.type ?? "") ||
    node.exportKind === "type"
  )
    return true;
  return Object.entries(node).some(([key, child]) => key !== "parent" && isType(child, offset));
}

test("each name means what typescript-eslint's scope analysis says", () => {
  expect(sources.length).toBeGreaterThan(300);
  const all = sources.flatMap((file) => compare(file, readFileSync(join(workspaceRoot, file), "utf8")));
  expect([...compare("corners.tsx", CORNERS), ...all]).toEqual([]);
});
