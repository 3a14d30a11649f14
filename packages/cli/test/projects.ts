import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { createProject, type Files, type Project } from "@menthol/test-kit/project";
import { onTestFinished } from "vitest";
import { type Outcome, runMenthol } from "./run-menthol.ts";

export interface CliProject extends Project {
  menthol(line: string | readonly string[]): Promise<Outcome>;
  /** The text of each file under a folder, by its path from there. */
  tree(folder: string): Record<string, string>;
}

/** A project that lasts as long as the current test. */
export function projectWith(files: Files): CliProject {
  const project = createProject(files, "packages/cli");
  onTestFinished(() => project.remove());
  return {
    ...project,
    menthol: (line) => runMenthol(line, { cwd: project.root }),
    tree(folder) {
      const root = project.path(folder);
      const entries = existsSync(root) ? readdirSync(root, { recursive: true, withFileTypes: true }) : [];
      const names = entries
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => relative(root, join(parentPath, name)));
      return Object.fromEntries(names.sort().map((name) => [name, project.read(join(folder, name))]));
    },
  };
}

/** A style file with one global rule, after `before`. */
export function rule(selector: string, style: object, before = ""): string {
  return `import { globalCss } from "@menthol/css";\n${before}\nglobalCss(${JSON.stringify(selector)}, ${JSON.stringify(style)});\n`;
}
