import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { npm } from "../harness/app.ts";
import type { Workspace } from "../harness/suite.ts";
import { pageFiles } from "./design-system.ts";
import type { Files } from "./files.ts";

const VOCS_VERSION = "1.0.16";

const styleModules = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.css\.(ts|mjs)$/.test(file))
    .map((file) => file.replaceAll("\\", "/"))
    .sort();

/** A page that imports all of Braid's published style modules from `node_modules`. */
export function braid({ app }: Workspace): Files {
  const dist = join(app, "node_modules/braid-design-system/dist");
  return pageFiles(styleModules(dist).map((file) => join(dist, file)));
}

/** Copies in the sources of vocs, and gives a page that imports all their style modules. */
export function vocs({ app, dir }: Workspace): Files {
  // Installing the package would bring its many dependencies, which its styles do not need.
  const tarball = join(app, `vocs-${VOCS_VERSION}.tgz`);
  if (!existsSync(tarball)) npm(["pack", "--silent", "--prefer-offline", `vocs@${VOCS_VERSION}`], app);
  execFileSync("tar", ["-xzf", tarball, "--strip-components=1", "package/app"], { cwd: dir });
  return pageFiles(styleModules(join(dir, "app")).map((file) => `../app/${file}`));
}
