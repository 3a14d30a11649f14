import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Files = Record<string, string | Uint8Array>;

export interface Project {
  readonly root: string;
  path(file: string): string;
  read(file: string): string;
  write(files: Files): void;
  remove(): void;
}

export const workspaceRoot: string = join(import.meta.dirname, "../../..");

function installedIn(folder: string): [name: string, path: string][] {
  const modules = join(folder, "node_modules");
  if (!fs.existsSync(modules)) return [];
  return fs
    .readdirSync(modules)
    .filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@") ? fs.readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    )
    .map((name) => [name, join(modules, name)]);
}

/**
 * Vite's optimiser may still write its cache after the server has closed. Node's own `maxRetries` does not
 * look into the folder again, so it fails on whatever came after its first look.
 */
export function removeFolder(folder: string, attempts = 10): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 1 });
  } catch (error) {
    if (attempts === 1 || (error as NodeJS.ErrnoException).code !== "ENOTEMPTY") throw error;
    removeFolder(folder, attempts - 1);
  }
}

/**
 * Writes a project into a temporary folder. Its `node_modules` links to every built workspace package,
 * and to what the root and the workspace member `dependenciesOf` (such as `packages/css`) have installed.
 */
export function createProject(files: Files, dependenciesOf = "."): Project {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "menthol-")));
  const packages = join(workspaceRoot, "packages");
  const links = new Map([
    ...installedIn(workspaceRoot),
    ...installedIn(join(workspaceRoot, dependenciesOf)),
    ...fs.readdirSync(packages).map((name) => [`@menthol/${name}`, join(packages, name)] as const),
  ]);
  for (const [name, target] of links) {
    const link = join(root, "node_modules", name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(target, link, "junction");
  }

  const project: Project = {
    root,
    path: (file) => join(root, file),
    read: (file) => fs.readFileSync(join(root, file), "utf8"),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        // Written through its link, a test's own `react` would replace the real one in pnpm's store.
        const folder = join(root, /^node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(file)?.[0] ?? ".");
        if (fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) fs.rmSync(folder);
        fs.mkdirSync(dirname(join(root, file)), { recursive: true });
        fs.writeFileSync(join(root, file), content);
      }
    },
    remove: () => removeFolder(root),
  };
  project.write({ "package.json": `{ "name": "app", "private": true, "type": "module" }\n`, ...files });
  return project;
}
