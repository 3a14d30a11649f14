// Node itself can `require()` an ES module. These files are for what cannot: Jest, and TypeScript under `node16`.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import { build } from "rolldown";
import { parseSync } from "rolldown/utils";
import { specifierOf } from "../../packages/compiler/src/files/paths.ts";
import { readManifest, root } from "./manifests.ts";

const FOLDER = join(root, "dist/commonjs");

export async function writeCommonJs(): Promise<void> {
  const input: Record<string, string> = {};
  mkdirSync(FOLDER, { recursive: true });
  for (const target of Object.values(readManifest(root).exports)) {
    if (typeof target === "string" || !target.require) continue;
    if (typeof target.require === "object") {
      const file = join(root, target.require.types);
      writeFileSync(file, `/// <reference path="${specifierOf(join(root, target.types!), file)}" />\n`);
      continue;
    }
    const [file, module] = [join(root, target.require), join(root, target.default!)];
    const specifier = JSON.stringify(specifierOf(module, file));
    const names = exportedNames(module);
    // An entry that apps import says `module`, and may be run in a test's sandbox. The others are run by Node.
    if (target.module) input[basename(file, ".cjs")] = module;
    else writeFileSync(file, forwarding(specifier, names));
    writeFileSync(file.replace(/cjs$/, "d.cts"), declarations(specifier, names.includes("default")));
  }
  await build({
    input,
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    output: {
      dir: FOLDER,
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name]-[hash].cjs",
      comments: false,
    },
  });
}

/** Each name is spelt out, for tools that read a script without running it. */
function forwarding(specifier: string, names: readonly string[]): string {
  const head = `Object.defineProperty(exports, "__esModule", { value: true });\nconst all = require(${specifier});\n`;
  return head + names.map((name) => `exports.${name} = all.${name};\n`).join("");
}

/** There is one copy of each type, so a value from a CommonJS file fits a function of an ES module. */
function declarations(specifier: string, withDefault: boolean): string {
  return ["*", ...(withDefault ? ["{ default }"] : [])]
    .map(
      (names) =>
        `// @ts-ignore Under \`node16\`, which predates require() of an ES module.\nexport ${names} from ${specifier};\n`,
    )
    .join("");
}

function exportedNames(file: string): string[] {
  return parseSync(file, readFileSync(file, "utf8")).module.staticExports.flatMap(({ entries }) =>
    entries.map(({ exportName }) => exportName.name ?? "default"),
  );
}
