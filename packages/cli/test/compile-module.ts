import { createCompiler } from "@menthol/compiler";
import { createProject } from "@menthol/test-kit/project";

/** The CSS that a style module becomes. Each generated name is that of its constant. */
export async function compileModule(code: string): Promise<string> {
  const project = createProject({ "sheet.css.ts": code }, "packages/cli");
  try {
    const compiler = createCompiler({
      root: project.root,
      identifiers: ({ debugId }) => `${debugId}-generatedName`,
      host: { resolve: () => undefined },
    });
    const file = project.path("sheet.css.ts");
    await compiler.compile(file);
    return (await compiler.stylesheet(file)).css.replaceAll("-generatedName", "");
  } finally {
    project.remove();
  }
}
