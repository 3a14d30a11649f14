import { createProject } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";
import { packagesWithStyleFiles } from "./style-packages.ts";

test.each([
  ["menthol", `import { css } from "menthol";`, ["kit"]],
  ["menthol", `import { styled } from "menthol/react";`, ["kit"]],
  ["menthol", Buffer.from(`\uFEFFimport { css } from "menthol";`, "utf16le"), ["kit"]],
  ["@vanilla-extract/recipes", `import { recipe } from '@vanilla-extract/recipes';`, ["kit"]],
  ["menthol", `import { createRecipe } from "menthol/runtime";`, []],
  ["lit", `import { css } from "lit";`, []],
])("a package that depends on %s, case %#", (dependency, code, found) => {
  const project = createProject({
    "package.json": JSON.stringify({ devDependencies: { kit: "1" } }),
    "node_modules/kit/package.json": JSON.stringify({ peerDependencies: { [dependency]: "*" } }),
    "node_modules/kit/dist/card.css.js": code,
  });
  onTestFinished(project.remove);
  expect(packagesWithStyleFiles(project.root)).toEqual(found);
});
