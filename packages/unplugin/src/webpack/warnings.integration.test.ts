import type { Files } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";
import { BUNDLERS } from "../fixtures/bundlers.ts";
import { projectWith, saveUntil } from "../fixtures/projects.ts";

const style = (value: string) => `import { css } from "@menthol/css";
import { unit } from "./unit.ts";
export const a = css({ top: ${value} });`;

test.each(["webpack", "rspack"])(
  "in %s's watch mode, a warning lasts as long as its cause",
  async (bundler) => {
    const project = projectWith({
      "src/unit.ts": `export const unit = undefined;`,
      "src/a.css.ts": style("`1${unit}`"),
      "src/main.js": `import { a } from "./a.css.ts"; report(a);`,
    });
    let latest: string[] | undefined;
    onTestFinished(await BUNDLERS[bundler]!(project, { watch: true }, (messages) => (latest = messages)));
    const edit = (changes: Files, built: string, expected: unknown[]) => {
      if (Object.keys(changes).length > 0) latest = undefined;
      return saveUntil(project, changes, () => {
        expect(project.read("dist/main.css") + project.read("dist/main.js")).toContain(built);
        expect(latest).toEqual(expected);
      });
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
