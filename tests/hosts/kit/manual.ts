import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "../../../test-kit/src/docs.ts";
import { workspaceRoot } from "../../../test-kit/src/project.ts";

const PAGE = "docs/hosts.md";

/** The files that a section of the manual tells its reader to copy. */
export function documented(section: string): Record<string, string> {
  const blocks = codeBlocks(PAGE).filter(({ heading, file }) => heading === section && file);
  if (blocks.length === 0) throw new Error(`${PAGE} shows no file under "${section}".`);
  return Object.fromEntries(blocks.map(({ file, code }) => [file, code])) as Record<string, string>;
}

/** The packages, once the manual is seen to name each as tested. */
export function tested(...specs: string[]): string[] {
  const text = readFileSync(join(workspaceRoot, PAGE), "utf8");
  const absent = specs.filter((spec) => !text.includes(`\`${spec}\``));
  if (absent.length > 0) throw new Error(`${PAGE} does not list ${absent.join(", ")}.`);
  return specs;
}
