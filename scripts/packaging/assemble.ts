// Makes the root package's `dist` out of the built packages. Their files are copied and not bundled again,
// so users run the code that the tests ran, and each module exists once however many entries reach it.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { rewriteImports } from "../../packages/cli/src/build/imports.ts";
import { specifierOf, toPosix } from "../../packages/compiler/src/files/paths.ts";
import { writeCommonJs } from "./commonjs.ts";
import { carriedEntries, carriedPath, publicNames, publicPackages, root } from "./manifests.ts";
import { CARRIED_TOOLS, carryTools } from "./vendor.ts";

const entries = new Map([...carriedEntries(), ...CARRIED_TOOLS]);
const names = publicNames();

/** The examples that an editor shows should import what the user has. */
const COMMENT = /^[ \t]*(?:\*|\/[/*]).*/gm;
/** Compiled style files import these by name, from the user's project, where only `menthol` is installed. */
const RUNTIME = /"(@menthol\/[\w-]+\/(?:runtime|atomic))"/g;
/** It is loaded when first needed, and so by no `import`. */
const TYPESCRIPT = 'createRequire(import.meta.url)("typescript")';

function relink(code: string, path: string): string {
  const linked = rewriteImports(code, path.endsWith(".js") ? "js" : "dts", ({ specifier }) => {
    if (!specifier.startsWith("@menthol/") && !CARRIED_TOOLS.has(specifier)) return undefined;
    const target = entries.get(specifier);
    if (target === undefined)
      throw new Error(`${path} imports ${specifier}, which no public package exports.`);
    return specifierOf(join(root, target), path);
  });
  const renamed = (specifier: string): string => names.get(specifier) ?? specifier;
  const typescript = specifierOf(join(root, entries.get("typescript")!), path);
  return linked
    .replaceAll(TYPESCRIPT, TYPESCRIPT.replace("typescript", typescript))
    .replace(RUNTIME, (_, specifier: string) => `"${renamed(specifier)}"`)
    .replace(COMMENT, (line) => line.replace(/@menthol\/[\w/-]+/g, renamed));
}

function filesUnder(folder: string, name: string): string[] {
  if (!statSync(join(folder, name)).isDirectory()) return [name];
  return readdirSync(join(folder, name)).flatMap((inner) => filesUnder(folder, toPosix(join(name, inner))));
}

rmSync(join(root, "dist"), { recursive: true, force: true });
for (const { folder, path, manifest } of publicPackages()) {
  for (const file of manifest.files.flatMap((name) => filesUnder(path, name))) {
    const [source, target] = [join(path, file), join(root, carriedPath(folder, file))];
    const content = readFileSync(source);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, /\.[jt]s$/.test(file) ? relink(content.toString(), target) : content, {
      mode: statSync(source).mode,
    });
  }
}
carryTools();
await writeCommonJs();
