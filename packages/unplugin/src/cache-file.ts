import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { packageFolder } from "@menthol/compiler/build";

let spare: string | undefined;

/** Writes a file where tools keep their caches, and gives its path, on which its text may depend. */
export function cacheFile(root: string, name: string, textAt: (file: string) => string): string {
  try {
    return write(join(packageFolder(root) ?? root, "node_modules/.cache/menthol", name), textAt);
  } catch {
    // The project is read-only.
    return write(join((spare ??= mkdtempSync(join(tmpdir(), "menthol-"))), name), textAt);
  }
}

function write(file: string, textAt: (file: string) => string): string {
  const text = textAt(file);
  if (existsSync(file) && readFileSync(file, "utf8") === text) return file;
  mkdirSync(dirname(file), { recursive: true });
  // Another build may be reading it.
  const draft = `${file}.${process.pid}.${threadId}`;
  writeFileSync(draft, text);
  renameSync(draft, file);
  return file;
}
