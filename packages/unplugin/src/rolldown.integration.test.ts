import { createProject } from "@menthol/test-kit/project";
import { build } from "rolldown";
import { expect, onTestFinished, test } from "vitest";
import { menthol } from "./rolldown.ts";

test("Rolldown's report shows the line of a mistake once", async () => {
  const project = createProject({
    "a.css.ts": `import { css } from "@menthol/css";\ncss({ _hovr: { top: 1 } });`,
  });
  onTestFinished(project.remove);
  const error = await build({
    cwd: project.root,
    input: "a.css.ts",
    plugins: [menthol()],
    write: false,
  }).catch((error) => error);
  expect(error.message.match(/css\(\{ _hovr/g)).toHaveLength(1);
});
