import { expect, test } from "vitest";
import { withMenthol } from "./next.ts";

const given = {
  env: { A: "a", B: undefined },
  compiler: { define: { C: true } },
  turbopack: { root: "/", rules: { "*.svg": {} } },
};

test.each([
  ["an object", async () => withMenthol(given)],
  ["a promise", () => withMenthol(Promise.resolve(given))],
  ["a function", () => withMenthol(async (phase) => phase === "phase" && given)("phase")],
])("%s keeps its settings, and gives the loader its constants", async (_, make) => {
  const config = await make();
  expect(config).toMatchObject(given);
  expect(config.turbopack.rules["style.menthol.css"].loaders[0].options).toStrictEqual({
    identifiers: "debug",
    define: { "process.env.A": '"a"', C: "true" },
  });
});

test("the config's own `webpack` has its turn", () => {
  const config = withMenthol({ webpack: (_, { rule }) => ({ module: { rules: [rule] } }) });
  expect(config.webpack({}, { rule: "own" }).module.rules).toMatchObject([
    "own",
    { enforce: "pre" },
    { enforce: "pre" },
  ]);
});

test("a misspelt option is refused", () => {
  expect(() => withMenthol({}, { identifier: "short" })).toThrow("has no option `identifier`");
});
