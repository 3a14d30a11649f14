import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Suite } from "./suite.ts";

export const repository: string = join(import.meta.dirname, "../..");

const digest = (parts: readonly (string | Buffer)[]): string =>
  parts
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest("hex")
    .slice(0, 12);

export function npm(args: readonly string[], cwd: string): string {
  // pnpm hands its own settings to scripts, and npm warns about each of them.
  return execFileSync("npm", ["--loglevel=error", ...args], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}

/**
 * Installs Menthol's packed packages beside the suite's dependencies, as a user would have them,
 * and returns the folder. It lies outside the checkout, so that nothing resolves into the workspace.
 */
export function installApp({ name, dependencies }: Pick<Suite, "name" | "dependencies">): string {
  const cache = join(realpathSync(tmpdir()), `menthol-bench-${digest([repository])}`);
  const [app, tarballs] = [join(cache, name), join(cache, "tarballs")];
  const build = digestOfBuild();

  refresh(join(tarballs, ".stamp"), build, () => {
    rmSync(tarballs, { recursive: true, force: true });
    mkdirSync(tarballs, { recursive: true });
    // Only pnpm turns `workspace:` ranges into versions.
    npm(
      [
        "exec",
        "--yes",
        "--prefer-offline",
        "--",
        "pnpm@10.34.9",
        "--filter",
        "./packages/*",
        "pack",
        "--pack-destination",
        tarballs,
      ],
      repository,
    );
  });

  const modules = join(app, "node_modules");
  const complete = ["@menthol/css", ...Object.keys(dependencies)].every((dependency) =>
    existsSync(join(modules, dependency, "package.json")),
  );
  if (!complete) rmSync(modules, { recursive: true, force: true });
  // An install over other versions can leave another layout than a fresh one.
  refresh(join(modules, ".peers"), JSON.stringify(dependencies), () => {
    rmSync(modules, { recursive: true, force: true });
    mkdirSync(modules, { recursive: true });
  });

  refresh(join(modules, ".stamp"), build, () => {
    console.error(`Installing Menthol and the peers of "${name}" in ${app}`);
    // npm would keep a package whose version has not changed.
    for (const stale of ["@menthol", ".package-lock.json"])
      rmSync(join(modules, stale), { recursive: true, force: true });
    writeFileSync(
      join(app, "package.json"),
      JSON.stringify({ name: "app", private: true, type: "module", dependencies }),
    );
    const packed = readdirSync(tarballs).filter((file) => file.endsWith(".tgz"));
    npm(
      [
        "install",
        "--no-audit",
        "--no-fund",
        "--no-package-lock",
        "--prefer-offline",
        ...packed.map((file) => join(tarballs, file)),
      ],
      app,
    );
  });
  return app;
}

/** The stamp is written last, so work that was interrupted is done again. */
function refresh(stamp: string, key: string, make: () => void): void {
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === key) return;
  rmSync(stamp, { force: true });
  make();
  writeFileSync(stamp, key);
}

function digestOfBuild(): string {
  const packages = join(repository, "packages");
  const files = readdirSync(packages).flatMap((name) => {
    const dist = join(packages, name, "dist");
    if (!existsSync(dist)) return [];
    const built = readdirSync(dist, { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    return [
      join(packages, name, "package.json"),
      ...built.map((entry) => join(entry.parentPath, entry.name)),
    ];
  });
  return digest(files.sort().flatMap((file) => [file, readFileSync(file)]));
}
