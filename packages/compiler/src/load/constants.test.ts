import { expect, test } from "vitest";
import { LIBRARY, project } from "../fixtures/project.ts";

test.each([
  [{ "process.env.MY-KEY": "1" }, 'process.env["MY-KEY"]', 1],
  [{ 'process.env["MY-KEY"]': "1" }, '[process.env["MY-KEY"], typeof process.env.PATH]', [1, "string"]],
  [{ "process.env['KEY']": "1" }, "process.env.KEY", 1],
  [{ "process.env.ProgramFiles(x86)": "1", "process.env.x86": "2" }, "process.env.x86", 2],
  [{ "import.meta.env.A-B": "1" }, '[import.meta.env["A-B"], import.meta.env]', [1, { "A-B": 1 }]],
  [{ APP: "{ a: 1 }", "APP.b-c": "2", "APP.d-e.f": "3" }, '[APP.a, APP["b-c"], APP["d-e"].f]', [1, 2, 3]],
  [{ "APP.sizes.0": "{ a: 1 }" }, "APP.sizes[0].a", 1],
  [{ "MY-KEY": "1" }, '"MY-KEY"', "MY-KEY"],
])("with %j, %s is %j", async (define, code, value) => {
  const app = project({ "a.css.ts": `${LIBRARY}export const value = ${code};` }, { define });
  expect(await app.exports()).toEqual({ value });
});
