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

export interface TableRow {
  /** The nearest heading above the table. */
  readonly heading: string;
  /** The text of each cell, with its Markdown. */
  readonly cells: string[];
}

/** The rows of a page's tables, without their heads. */
export function tableRows(page: string): TableRow[] {
  const text = readFileSync(join(workspaceRoot, page), "utf8");
  const rows: TableRow[] = [];
  let heading = "";
  for (const [, title, table = ""] of text.matchAll(/^#+ (.+)$|^```[^]*?^```$|((?:^\|.*\n)+)/gm)) {
    heading = title ?? heading;
    for (const line of table.split("\n").slice(2, -1)) {
      const cells = line.split(/(?<!\\)\|/).slice(1, -1);
      rows.push({ heading, cells: cells.map((cell) => cell.trim()) });
    }
  }
  return rows;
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
