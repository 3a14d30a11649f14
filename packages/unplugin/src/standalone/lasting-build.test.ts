import { rmSync } from "node:fs";
import { createProject } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";
import { NodeHost } from "../node/host.ts";
import { LastingBuild } from "./lasting-build.ts";

const using = (from) => `import "@menthol/css"; export { value } from "${from}";`;

function open(files) {
  const project = createProject(files);
  onTestFinished(project.remove);
  const lasting = new LastingBuild({ root: project.root, identifiers: "short" }, new NodeHost(), () => {});
  const valueOf = async (name) => {
    const file = project.path(name);
    const { result, error } = await lasting.current(file, (build) => build.module(file, ({ body }) => body));
    return error?.message ?? /= (.*);/.exec(result)[1];
  };
  return { ...project, valueOf };
}

test("a module runs once for all requests", async () => {
  const { valueOf } = open({
    "a.css.ts": using("./value"),
    "b.css.ts": using("./value"),
    "value.ts": "export const value = Math.random();",
  });
  expect(
    new Set([await valueOf("a.css.ts"), await valueOf("b.css.ts"), await valueOf("a.css.ts")]).size,
  ).toBe(1);
});

test("a change shows, also in a file that only another request has read", async () => {
  const { valueOf, write } = open({
    "a.css.ts": using("./value"),
    "b.css.ts": using("./value"),
    "value.ts": "export const value = 1;",
  });
  expect(await valueOf("a.css.ts")).toBe("1");
  write({ "value.ts": "export const value = 22;" });
  expect(await valueOf("b.css.ts")).toBe("22");
  expect(await valueOf("a.css.ts")).toBe("22");
});

test("a file may come, go and give way to another", async () => {
  const { valueOf, write, path } = open({ "a.css.ts": using("./value") });
  expect(await valueOf("a.css.ts")).toContain('Cannot find the module "./value"');
  write({ "value.js": "export const value = 1;" });
  expect(await valueOf("a.css.ts")).toBe("1");
  write({ "value.ts": "export const value = 2;" });
  expect(await valueOf("a.css.ts")).toBe("2");
  rmSync(path("value.ts"));
  expect(await valueOf("a.css.ts")).toBe("1");
});
