import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";

const STYLING_PACKAGES = ["menthol", "@menthol/css", "@vanilla-extract/css"];
const STYLING_IMPORT =
  /from\s*["'](?:menthol|@menthol\/css|@vanilla-extract\/(?:css[\w/]*|recipes|sprinkles))["']/;

/** The installed packages that ship uncompiled style files, which Node cannot import by itself. */
export function packagesWithStyleFiles(root: string): string[] {
  const project = findUp(root, "package.json");
  const found: string[] = [];
  const folders = new Set(project ? [dirname(project)] : []);
  for (const folder of folders) {
    const fields = ["dependencies", "peerDependencies", ...(folders.size === 1 ? ["devDependencies"] : [])];
    for (const name of dependenciesOf(folder, fields)) {
      const manifest = findUp(folder, join("node_modules", name, "package.json"));
      const home = manifest && realpathSync(dirname(manifest));
      if (!home || folders.has(home) || /^(?:menthol$|@menthol\/|@vanilla-extract\/)/.test(name)) continue;
      const needs = dependenciesOf(home, ["dependencies", "peerDependencies"]);
      if (!STYLING_PACKAGES.some((styling) => needs.includes(styling))) continue;
      folders.add(home);
      if (hasStyleFile(home)) found.push(name);
    }
  }
  return found;
}

export function findUp(folder: string, path: string): string | undefined {
  if (existsSync(join(folder, path))) return join(folder, path);
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), path);
}

function dependenciesOf(folder: string, fields: readonly string[]): string[] {
  const text = readFileSync(join(folder, "package.json"), "utf8");
  const manifest = JSON.parse(text.trimStart()) as Record<string, object | undefined>;
  return fields.flatMap((field) => Object.keys(manifest[field] ?? {}));
}

function hasStyleFile(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name !== "node_modules" && hasStyleFile(path);
    return STYLE_FILE.test(entry.name) && STYLING_IMPORT.test(readFileSync(path, "utf8"));
  });
}
