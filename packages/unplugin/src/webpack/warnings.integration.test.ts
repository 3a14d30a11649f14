import { createProject, type Files } from "@menthol/test-kit/project";
import { expect, onTestFinished, test, vi } from "vitest";
import { BUNDLERS } from "../fixtures/bundlers.ts";

const style = (value: string) => `import { css } from "@menthol/css";
import { unit } from "./unit.ts";
export const a = css({ top: ${value} });`;

test.each(["webpack", "rspack"])(
  "in %s's watch mode, a warning lasts as long as its cause",
  async (bundler) => {
    const project = createProject(
      {
        "src/unit.ts": `export const unit = undefined;`,
        "src/a.css.ts": style("`1${unit}`"),
        "src/main.js": `import { a } from "./a.css.ts"; report(a);`,
      },
      "packages/unplugin",
    );
    let latest: string[] | undefined;
    const close = await BUNDLERS[bundler]!(project, { watch: true }, (messages) => (latest = messages));
    onTestFinished(async () => {
      await close();
      project.remove();
    });
    const edit = async (changes: Files, built: string, expected: unknown[]) => {
      if (Object.keys(changes).length > 0) latest = undefined;
      // A watcher may begin to listen only after it has reported a build, so the edit is repeated.
      const attempt = () => {
        project.write(changes);
        return vi.waitFor(
          () => {
            expect(project.read("dist/main.css") + project.read("dist/main.js")).toContain(built);
            expect(latest).toEqual(expected);
          },
          { timeout: 5000 },
        );
      };
      await attempt().catch(attempt).catch(attempt);
    };
    const warning = [expect.stringMatching(/src\/a\.css\.ts:3:24 .*undefined/)];

    await edit({}, "1undefined", warning);
    await edit(
      { "src/main.js": `import { a } from "./a.css.ts"; report([a, "edited"]);` },
      "edited",
      warning,
    );
    await edit({ "src/unit.ts": `export const unit = "em";` }, "1em", []);
    await edit({ "src/a.css.ts": style("`2${unit.size}`") }, "2undefined", warning);
  },
);
