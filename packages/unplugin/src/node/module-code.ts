import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { importStatement, specifierOf } from "@menthol/compiler/build";
import type { NodeModule } from "./protocol.ts";

const quoted = JSON.stringify;

export function asEsModule({ imports, statements, exports }: NodeModule): string {
  const head = imports.map((one) =>
    importStatement(
      isAbsolute(one.specifier) ? { ...one, specifier: pathToFileURL(one.specifier).href } : one,
    ),
  );
  const names = exports.map(
    ([name, local]) => `${local} as ${/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name)}`,
  );
  return `${head.join("")}${statements}\nexport { ${names.join(", ")} };\n`;
}

/** Plain assignments, by which Node finds the names for an ES module that imports it. */
export function asCommonJs({ imports, statements, exports }: NodeModule): string {
  const head = imports.map(({ name, local, specifier }) => {
    const read =
      name === "default"
        ? "((all) => (all.__esModule ? all.default : all))"
        : `((all) => all[${quoted(name)}])`;
    return `var ${local} = ${read}(require(${quoted(specifier)}));\n`;
  });
  const tail = exports.map(([name, local]) => `exports[${quoted(name)}] = ${local};\n`);
  return `"use strict";\nObject.defineProperty(exports, "__esModule", { value: true });\n${head.join("")}${statements}\n${tail.join("")}`;
}

/** What goes after the imports of a component file, which another tool may yet turn into CommonJS. */
export function asPreamble(module: NodeModule, file: string, addsCss: boolean): string {
  const head = module.imports.map((one) =>
    importStatement(
      isAbsolute(one.specifier) ? { ...one, specifier: specifierOf(one.specifier, file) } : one,
    ),
  );
  return head.join("") + module.statements + (addsCss ? addingCss(module) : "");
}

/** It has no syntax for which Babel would add helpers, which count as untested lines of the user's file. */
export function addingCss({ stylesheets }: NodeModule): string {
  return `/* istanbul ignore next */ if (typeof document !== "undefined") {
  ${quoted(stylesheets)}.forEach((sheet) => {
    const label = sheet[0];
    if (Array.from(document.head.children).some((tag) => tag.dataset.menthol === label)) return;
    const tag = document.createElement("style");
    tag.dataset.menthol = label;
    tag.textContent = sheet[1];
    document.head.append(tag);
  });
}
`;
}
