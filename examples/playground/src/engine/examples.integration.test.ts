import { readdirSync } from "node:fs";
import { languageCases } from "@menthol/test-kit/language-cases";
import { describe, expect, test } from "vitest";
import { SAMPLES } from "../state/samples.ts";
import { compile } from "./compile.ts";

const IMPORTS = 'import { createVar, css, cssVariant, globalCss, keyframes } from "menthol";\n';

const cases = languageCases();
const run = ({ body }) => compile({ styles: IMPORTS + body, markup: "" });

test.each(cases.filter(({ error }) => !error))("the reference's $name compiles", async (example) => {
  const { output, problems } = await run(example);
  expect(problems).toEqual({ styles: [], markup: [] });
  expect(output.html).toContain("app_");
});

test.each(cases.filter(({ error }) => error))("the reference's $name fails at a place", async (example) => {
  const [{ message, range }] = (await run(example)).problems.styles;
  for (const word of example.error) expect(message.toLowerCase()).toContain(word);
  expect(range.from).toBeGreaterThan(IMPORTS.length);
});

describe("samples", () => {
  test.each(SAMPLES)("$title compiles, and its markup uses its classes", async ({ id, files }) => {
    const { output, problems } = await compile(files);
    const marked = problems.styles.map(({ range }) => files.styles.slice(range?.from, range?.to));
    expect(marked).toEqual(id === "warnings" ? ["alignItems", "gap", '"@media (min-width: 300)"'] : []);
    expect(problems.markup).toEqual([]);
    const used = output.html.match(/(?<=class=")[^"]+/g).flatMap((list) => list.split(" "));
    expect(used.filter((name) => output.css.includes(`.${name}`))).not.toEqual([]);
  });

  test("the menu lists every one", () => {
    const files = readdirSync(new URL("../../samples", import.meta.url)).filter((name) =>
      name.endsWith(".ts"),
    );
    expect(SAMPLES.map(({ id }) => `${id}.css.ts`).sort()).toEqual(files.sort());
  });
});
