import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { importedSpecifiers } from "@menthol/compiler/resolving";
import {
  dependenciesOf,
  findUp,
  LIBRARY,
  packageFolder,
  readManifest,
  readText,
  STYLING_LIBRARY,
} from "@menthol/compiler/build";

/** The installed packages that ship uncompiled style files, which Node cannot import by itself. */
export function packagesWithStyleFiles(root: string): string[] {
  const project = packageFolder(root);
  const found: string[] = [];
  const folders = new Set(project ? [project] : []);
  for (const folder of folders) {
    const manifest = readManifest(folder);
    const forDevelopment = folder === project ? Object.keys(manifest.devDependencies ?? {}) : [];
    for (const name of [...dependenciesOf(manifest), ...forDevelopment]) {
      const above = findUp(folder, join("node_modules", name, "package.json"));
      const home = above && realpathSync(join(above, "node_modules", name));
      if (!home || folders.has(home) || LIBRARY.test(name)) continue;
      if (!dependenciesOf(readManifest(home)).some((needed) => STYLING_LIBRARY.test(needed))) continue;
      folders.add(home);
      if (hasStyleFile(home)) found.push(name);
    }
  }
  return found;
}

function hasStyleFile(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name !== "node_modules" && hasStyleFile(path);
    if (!STYLE_FILE.test(entry.name)) return false;
    return importedSpecifiers(path, readText(path)).some((specifier) => STYLING_LIBRARY.test(specifier));
  });
}
