import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "./render.ts";

test("src/generated is what `npm run generate` writes", () => {
  const folder = new URL("../src/generated/", import.meta.url);
  const onDisk = readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]);
  expect(Object.fromEntries(onDisk)).toEqual(generatedFiles);
});
