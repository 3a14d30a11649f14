import { readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "./project.ts";

export interface CodeBlock {
  /** The nearest heading above the block. */
  readonly heading: string;
  readonly language: string;
  /** The file that a first line such as `// vite.config.ts` names. */
  readonly file: string | undefined;
  readonly code: string;
}

/** The fenced blocks of a Markdown page, given by its path from the workspace's root. */
export function codeBlocks(page: string): CodeBlock[] {
  const text = readFileSync(join(workspaceRoot, page), "utf8");
  const blocks: CodeBlock[] = [];
  let heading = "";
  for (const [, title, language = "", code = ""] of text.matchAll(/^#+ (.+)$|^```(\w*)\n([^]*?)^```$/gm)) {
    if (title !== undefined) heading = title;
    else blocks.push({ heading, language, file: /^\/\/ ([\w./-]+\.\w+)\n/.exec(code)?.[1], code });
  }
  return blocks;
}

/** Points the imports of the `menthol` package at the workspace packages that it re-exports. */
export function withWorkspaceImports(code: string): string {
  return code.replace(/(?<=from |require\()"menthol(?:\/([\w-]+))?"/g, (_, entry?: string) => {
    if (entry === undefined) return `"@menthol/css"`;
    if (entry === "runtime" || entry === "atomic") return `"@menthol/css/${entry}"`;
    if (entry === "debug") return `"@menthol/transform/debug"`;
    if (entry === "vite") return `"@menthol/vite-plugin"`;
    return ["react", "eslint-plugin"].includes(entry)
      ? `"@menthol/${entry}"`
      : `"@menthol/unplugin/${entry}"`;
  });
}
