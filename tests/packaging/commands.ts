import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { root } from "../../scripts/packaging/manifests.ts";

/** A user's environment: nothing in it leads to the workspace or says that a script or a test is running. */
export const userEnvironment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:NODE_(?:PATH|ENV)|VITEST.*|INIT_CWD|npm_(?!config_).*|npm_config_(?:local_prefix|user_agent|loglevel))$/.test(
          name,
        ),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  NO_COLOR: "1",
};

/** Resolves to what a command prints, or rejects with all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnvironment }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** The workspace's version of pnpm, which need not be installed. */
export function pnpm(cwd: string, ...args: string[]): Promise<string> {
  return run(root, "npm", "run", "--silent", "pnpm", "--", "--dir", cwd, ...args);
}

/** Packs the root package as it is built. Building again would pull `dist` from under the other tests. */
export async function packRoot(destination: string): Promise<string> {
  const name = await run(
    root,
    "npm",
    "pack",
    "--silent",
    "--ignore-scripts",
    "--pack-destination",
    destination,
  );
  return join(destination, name.trim());
}
