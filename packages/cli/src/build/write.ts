import * as fs from "node:fs";
import { dirname } from "node:path";
import { labelOf } from "@menthol/compiler/build";
import { CommandError } from "../command.ts";
import { nearestExisting, realPath } from "../paths.ts";
import { BANNER } from "./banner.ts";
import type { Plan } from "./plan.ts";

/**
 * Writes a plan's outputs. Each is first written beside its place, and only when all are there do they
 * move in, so a full disk or a missing permission leaves the earlier output whole.
 */
export function writeOutputs(plan: Plan, cwd: string): void {
  const changed = [...plan.outputs].filter(([path]) => mustWrite(path, plan, cwd));
  const staged = (path: string): string => `${path}.${process.pid}.tmp`;
  const created: string[] = [];
  try {
    for (const [path, { content }] of changed) {
      const folder = fs.mkdirSync(dirname(path), { recursive: true });
      if (folder !== undefined) created.push(folder);
      created.push(staged(path));
      fs.writeFileSync(staged(path), content);
    }
  } catch (error) {
    for (const path of created) if (fs.existsSync(path)) fs.rmSync(path, { recursive: true });
    throw error;
  }
  for (const [path] of changed) fs.renameSync(staged(path), path);
}

/** A file that is right already is left, so that whatever watches it does not wake. */
function mustWrite(path: string, plan: Plan, cwd: string): boolean {
  const { kind, content } = plan.outputs.get(path)!;
  const refuse = (reason: string): never => {
    throw new CommandError(`An output would replace ${labelOf(path, cwd)}, ${reason}`);
  };
  if (!fs.existsSync(path)) {
    const folder = nearestExisting(dirname(path));
    if (!fs.statSync(folder).isFile()) return true;
    throw new CommandError(
      `The output needs the folder ${labelOf(folder, cwd)}, but that is a file.\nMove it, or choose another place for the output.`,
    );
  }
  if (plan.sources.has(realPath(path)))
    refuse("which the build reads.\nChoose another place for the output.");
  if (fs.statSync(path).isDirectory())
    refuse("which is a folder.\nMove it, or choose another place for the output.");
  const existing = fs.readFileSync(path);
  // `card.styles.ts` and `card.css.ts` both want `card.styles.js`, if `tsc` writes to the same folder.
  if ((kind === "JS" || kind === "Types") && !existing.toString().startsWith(BANNER.trimEnd())) {
    refuse("which `menthol build` did not write.\nDelete it, or choose another `--out-dir`.");
  }
  return !existing.equals(content);
}
