import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { npm } from "../harness/app.ts";
import type { Project } from "../vite-build/contender.ts";
import { pageFiles } from "./design-system.ts";
import type { Files } from "./files.ts";

const VOCS_VERSION = "1.0.16";
const BRAID = "node_modules/braid-design-system/dist";

const styleModules = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.css\.(ts|mjs)$/.test(file))
    .map((file) => file.replaceAll("\\", "/"))
    .sort();

/** The style modules in the project's folder `app`, and a page that imports them all. */
function copied(dir: string): Files {
  const files = styleModules(join(dir, "app")).map((file) => `app/${file}`);
  return {
    ...Object.fromEntries(files.map((file) => [file, readFileSync(join(dir, file), "utf8")])),
    ...pageFiles(files.map((file) => `../${file}`)),
  };
}

// The counts of values are those of vanilla-extract's own output.

/** A page that imports all of Braid's published style modules from `node_modules`. */
export const braid: Project = {
  files: (_, { app }) => pageFiles(styleModules(join(app, BRAID)).map((file) => join(app, BRAID, file))),
  values: { width: 32, height: 43, transform: 37, background: 67 },
};

/** The same modules in the project, where a tool can adapt them. */
export const copiedBraid: Project = {
  // Among atoms, a value that a composition replaces reaches no page.
  values: { ...braid.values, transform: 36 },
  files(_, { app, dir }) {
    cpSync(join(app, BRAID), join(dir, "app"), { recursive: true });
    return copied(dir);
  },
};

export const vocs: Project = {
  files(_, { app, dir }) {
    // Installing the package would bring its many dependencies, which its styles do not need.
    const tarball = join(app, `vocs-${VOCS_VERSION}.tgz`);
    if (!existsSync(tarball)) npm(["pack", "--silent", "--prefer-offline", `vocs@${VOCS_VERSION}`], app);
    execFileSync("tar", ["-xzf", tarball, "--strip-components=1", "package/app"], { cwd: dir });
    return copied(dir);
  },
  values: { width: 29, height: 32, padding: 41, color: 33 },
};
