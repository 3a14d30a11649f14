import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { fuzz } from "@menthol/test-kit/fuzz";
import { createProject } from "@menthol/test-kit/project";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { createCompiler } from "../compiler.ts";
import { moduleGraphs } from "../fixtures/module-graphs.ts";
import { resolve } from "../fixtures/project.ts";

const STYLE_FILE = `import "@vanilla-extract/css/adapter"; import { seen } from "./main.js";
  export const json = JSON.stringify(seen);`;

/** Each graph gets a folder of one project. */
function folders() {
  const project = createProject({}, "packages/compiler");
  onTestFinished(project.remove);
  let count = 0;
  return (files) => {
    const folder = `graph${count++}`;
    const write = (more) =>
      project.write(
        Object.fromEntries(Object.entries(more).map(([file, code]) => [`${folder}/${file}`, code])),
      );
    write({ ...files, "a.css.js": STYLE_FILE });
    return { write, path: (file) => project.path(`${folder}/${file}`) };
  };
}

const importNatively = createRequire(import.meta.url)("../fixtures/native-import.cjs");

function compilerFor({ path }) {
  return createCompiler({ root: path(""), host: { resolve }, identifiers: "short" });
}

async function byMenthol(compiler, { path }) {
  try {
    const { body, warnings } = await compiler.compile(path("a.css.js"));
    return {
      seen: new Function(`${body.split("\nexport")[0]} return JSON.parse($json);`)(),
      findings: warnings,
    };
  } catch (error) {
    if (error.name !== "CompileError") throw error;
    return { findings: [error] };
  }
}

test("a style file sees the values that Node's own loader gives, or hears of what Node refuses", async () => {
  const folder = folders();
  // Node warns of each name that a cycle of CommonJS reads too early.
  const warning = vi.spyOn(process, "emitWarning").mockReturnValue();
  onTestFinished(() => warning.mockRestore());
  let linked = 0;
  const parameters = fuzz(150);
  await fc.assert(
    fc.asyncProperty(moduleGraphs, async (files) => {
      const graph = folder(files);
      const node = await importNatively(pathToFileURL(graph.path("main.js"))).catch((error) => ({ error }));
      const { seen, findings } = await byMenthol(compilerFor(graph), graph);
      if (node.seen) {
        linked++;
        expect(seen).toEqual(node.seen);
      } else {
        expect(node.error.name).toBe("SyntaxError");
        expect(findings.map(({ description }) => description).join()).toMatch(/ambiguous|has no export/);
      }
    }),
    parameters,
  );
  expect(linked).toBeGreaterThanOrEqual(Math.floor(parameters.numRuns * 0.8));
});

test("after every module has been replaced, the result is that of a fresh compiler", async () => {
  const folder = folders();
  await fc.assert(
    fc.asyncProperty(moduleGraphs, moduleGraphs, async (before, after) => {
      const graph = folder(before);
      const compiler = compilerFor(graph);
      await byMenthol(compiler, graph);
      // The modules keep state, so each has to run again. A new log makes all that import it do so.
      const changed = { ...after, "log.cjs": `${after["log.cjs"]}\n` };
      graph.write(changed);
      for (const file of Object.keys(changed))
        compiler.invalidate(graph.path(file), file in before ? "update" : "create");
      const [again, fresh] = [await byMenthol(compiler, graph), await byMenthol(compilerFor(graph), graph)];
      expect(again.seen).toEqual(fresh.seen);
    }),
    fuzz(150),
  );
});
