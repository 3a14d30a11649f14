import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { importStatement } from "@menthol/compiler/internal";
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
