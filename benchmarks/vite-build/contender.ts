import { rmSync } from "node:fs";
import { join } from "node:path";
import { measureNode, runNode } from "../harness/process.ts";
import type { Contender, Sample, Workspace } from "../harness/suite.ts";
import type { AnySpelling } from "../projects/design-system.ts";
import { type Files, writeFiles } from "../projects/files.ts";
import { checkStyles, type Output, readOutput, sizesOf } from "./output.ts";
import type { Tool } from "./tools.ts";

export interface Project {
  files: (spelling: AnySpelling, workspace: Workspace) => Files;
  /** How many different values of each property a complete build has. */
  values: Record<string, number>;
  /** Text that the script of a complete build has. */
  script?: string;
}

/** A cold `vite build` whose output is checked. */
export function viteBuild(tool: Tool, project: Project): Contender {
  return async (workspace) => {
    const [modules, dist] = [join(workspace.app, "node_modules"), join(workspace.dir, "dist")];
    const sources = project.files(tool.spelling, workspace);
    const files = { ...(tool.adapt?.(sources) ?? sources), ...tool.config };
    if (tool.entrySheet !== undefined) {
      files["src/index.css"] = tool.entrySheet;
      files["src/main.ts"] = `import "./index.css";\n${files["src/main.ts"]}`;
    }
    writeFiles(workspace.dir, files);
    if (tool.prepare) await runNode([join(modules, tool.prepare[0]), ...tool.prepare.slice(1)], workspace);

    let checked: (Output & { sizes: Sample }) | undefined;
    return async () => {
      rmSync(dist, { recursive: true, force: true });
      const usage = await measureNode([join(modules, "vite/bin/vite.js"), "build"], workspace);
      const output = readOutput(dist);
      if (output.css !== checked?.css || output.js !== checked.js) {
        if (checked && tool.reproducible) throw new Error("two builds gave different bytes");
        checkStyles(output, project.values);
        if (!output.js.includes(project.script ?? ""))
          throw new Error(`the script lacks "${project.script}"`);
        checked = { ...output, sizes: sizesOf(output) };
      }
      return { ...usage, ...checked.sizes };
    };
  };
}
