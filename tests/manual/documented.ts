import { readdirSync } from "node:fs";
import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { createProject, type Files, type Project } from "@menthol/test-kit/project";
import { onTestFinished } from "vitest";

const blocks = codeBlocks("docs/bundlers.md");

/** A project that is removed when the test ends. */
export function projectWith(files: Files): Project {
  const project = createProject(files, "tests");
  onTestFinished(() => project.remove());
  return project;
}

/** The files of one section of docs/bundlers.md, with those that the whole page uses. */
export function documented(section: string): Record<string, string> {
  const shown = blocks.filter(({ heading }) => heading === section || heading === blocks[0]!.heading);
  return Object.fromEntries(
    shown.map(({ file, code }) => [file ?? /^\/\/ (\S+)$/m.exec(code)![1], withWorkspaceImports(code)]),
  ) as Record<string, string>;
}

/** The text of all files of a kind below a folder. */
export function readAll({ path, read }: Project, folder: string, extension: string): string {
  return readdirSync(path(folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => read(`${folder}/${file}`))
    .join("\n");
}

/** The class of the page's `card.css.ts`, if the CSS has both of its rules. */
export function cardClass(css: string): string | undefined {
  return /\.([\w-]+)\{padding:8px;?\}\.\1:hover\{color:teal;?\}/.exec(css.replace(/\s/g, ""))?.[1];
}
