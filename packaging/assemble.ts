// Makes the root package's `dist` out of the built packages. Their files are copied and not bundled again,
// so users run the code that the tests ran, and each module exists once however many entries reach it.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { rewriteImports } from "../packages/cli/src/build/imports.ts";
import { specifierOf, toPosix } from "../packages/compiler/src/files/paths.ts";
import { carriedEntries, carriedPath, publicNames, publicPackages, root } from "./manifests.ts";

const entries = carriedEntries();
const names = publicNames();

/** The examples that an editor shows should import what the user has. */
const COMMENT = /^[ \t]*(?:\*|\/[/*]).*/gm;
/** Compiled style files import these by name, from the user's project, where only `menthol` is installed. */
const RUNTIME = /"(@menthol\/[\w-]+\/runtime)"/g;

function relink(code: string, path: string): string {
  if (!code.includes("@menthol/")) return code;
  const linked = rewriteImports(code, path.endsWith(".js") ? "js" : "dts", ({ specifier }) => {
    if (!specifier.startsWith("@menthol/")) return undefined;
    const target = entries.get(specifier);
    if (target === undefined)
      throw new Error(`${path} imports ${specifier}, which no public package exports.`);
    return specifierOf(join(root, target), path);
  });
  const renamed = (specifier: string): string => names.get(specifier) ?? specifier;
  return linked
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
