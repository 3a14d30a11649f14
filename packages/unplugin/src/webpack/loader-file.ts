import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFolder } from "@menthol/compiler/internal";

const SOURCE = `// Written by Menthol. The plugin passes the work in as options.
module.exports = function (source, map) {
  this.getOptions().run(this, source, map);
};
module.exports.pitch = function () {
  return this.getOptions().pitch(this);
};
`;

/**
 * A loader has to be a file of its own, and this package may have been bundled into another. So the file
 * is written where tools keep their caches: the same path each time, which a persistent cache needs.
 */
export function loaderFile(root: string): string {
  try {
    return write(join(packageFolder(root) ?? root, "node_modules/.cache/menthol"));
  } catch {
    // The project is read-only.
    return write(mkdtempSync(join(tmpdir(), "menthol-")));
  }
}

function write(folder: string): string {
  const file = join(folder, "loader.cjs");
  if (existsSync(file) && readFileSync(file, "utf8") === SOURCE) return file;
  mkdirSync(folder, { recursive: true });
  // Another build may be reading it.
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, SOURCE);
  renameSync(draft, file);
  return file;
}
