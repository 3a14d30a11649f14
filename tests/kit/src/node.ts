import { execFile } from "node:child_process";
import type { Project } from "./project.ts";

/** What Vitest sets and a user's shell would not have. */
const UNSET = { NODE_ENV: undefined, NODE_PATH: undefined, VITEST: undefined, TEST: undefined };

/** Runs `node ...args` in a project and gives all that it printed. Rejects with that if it fails. */
export function runNode(
  project: Pick<Project, "root">,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const options = { cwd: project.root, env: { ...process.env, ...UNSET, NO_COLOR: "1", ...env } };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      error
        ? reject(new Error(`node ${args.join(" ")} failed\n${stdout}${stderr}`))
        : resolve(stdout + stderr),
    );
  });
}
