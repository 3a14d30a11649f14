import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { pnpm, run } from "../packaging/commands.ts";
import { entriesOf, readManifest, root } from "../../scripts/packaging/manifests.ts";

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "menthol-install-")));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const pinned = (name) =>
  `${name}@${readManifest(join(import.meta.dirname, "../node_modules", name)).version}`;
const npmInstall = (app, ...specs) =>
  run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);

/** The files that a commit would hold now, so that the trial is of the working tree. */
async function repository() {
  const copy = join(scratch, "repository");
  await run(scratch, "git", "init", copy);
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap(
    (one) => ["-c", one],
  );
  const git = (...args) => run(root, "git", ...settings, `--git-dir=${copy}/.git`, "--work-tree=.", ...args);
  await git("add", ".");
  await git("commit", "--no-verify", "-m", "Snapshot");
  return `git+${pathToFileURL(copy)}`;
}

const installs = {
  "npm, from git": async (app) => npmInstall(app, await repository(), pinned("vite")),
  "npm, from the tarball, beside vanilla-extract": async (app) =>
    npmInstall(
      app,
      inject("tarball"),
      ...["vite", "@vanilla-extract/css", "@vanilla-extract/vite-plugin"].map(pinned),
    ),
  "pnpm, hoisting nothing": async (app) =>
    pnpm(app, "add", "--prefer-offline", "--config.hoist=false", inject("tarball"), pinned("vite")),
};

describe.each(Object.keys(installs))("installed with %s", (how) => {
  const app = join(scratch, how.replace(/\W+/g, "-"));
  const bin = (name, ...args) => run(app, join(app, "node_modules/.bin", name), ...args);
  const read = (file) => fs.readFileSync(join(app, file), "utf8");

  beforeAll(async () => {
    fs.cpSync(join(import.meta.dirname, "fixtures/first-app"), app, { recursive: true });
    await installs[how](app);
  }, 600_000);

  /** Runs the built script, and finds the rule of each class that it prints. */
  async function expectStyles(script, stylesheet) {
    const { card, button } = JSON.parse(await run(app, process.execPath, script));
    const css = read(stylesheet).replace(/\s+|;(?=\s*\})/g, "");
    expect(css).toContain(`.${card}:hover{padding:8px}`);
    expect(css).toContain(`.${button.split(" ").at(-1)}{font-size:20px}`);
  }

  test("Vite builds", async () => {
    await bin("vite", "build");
    await expectStyles("dist/main.js", "dist/main.css");
  });

  test("the command builds, and the sources and the output have working types", async () => {
    expect(await bin("menthol", "--version")).toBe(`${readManifest(root).version}\n`);
    await bin(
      "menthol",
      "build",
      "src",
      "--out-dir",
      "built",
      "--css",
      "built/all.css",
      "--targets",
      "defaults",
    );
    await expectStyles("use-built.js", "built/all.css");
    expect(read("built/card.styles.js") + read("built/card.styles.d.ts")).not.toMatch(
      /@menthol|node_modules/,
    );
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    expect(await run(app, process.execPath, tsc)).toBe("");
  });

  test("each entry that needs no other peer loads", async () => {
    const entries = [...entriesOf(readManifest(root))].filter(
      ([name, file]) => file.endsWith(".js") && !name.includes("react") && !name.includes("register"),
    );
    const script = `for (const name of ${JSON.stringify(entries.map(([name]) => name))})
      if (Object.keys(await import(name)).length === 0) console.log(name, "is empty");`;
    expect(await run(app, process.execPath, "--input-type=module", "--eval", script)).toBe("");
  });

  if (how.includes("vanilla-extract")) {
    test("there is one vanilla-extract, and its own plugin builds", async () => {
      const copies = await run(app, "npm", "ls", "--all", "--parseable", "@vanilla-extract/css");
      expect(copies.trim().split("\n")).toEqual([join(app, "node_modules/@vanilla-extract/css")]);
      const config = read("vite.config.ts").replace(
        '{ menthol } from "menthol/vite"',
        '{ vanillaExtractPlugin as menthol } from "@vanilla-extract/vite-plugin"',
      );
      fs.writeFileSync(join(app, "vanilla.config.js"), config);
      await bin("vite", "build", "--config", "vanilla.config.js", "--outDir", "vanilla");
      await expectStyles("vanilla/main.js", "vanilla/main.css");
    });
  }
});
