import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packRoot, pnpm, run } from "./commands.ts";
import { publicPackages, readManifest, root } from "../../scripts/packaging/manifests.ts";

const folder = mkdtempSync(join(tmpdir(), "menthol-tarballs-"));

beforeAll(async () => {
  await packRoot(folder);
  await pnpm(root, "--filter", "./packages/*", "pack", "--pack-destination", folder);
});

afterAll(() => rmSync(folder, { recursive: true }));

describe.each([readManifest(root), ...publicPackages().map(({ manifest }) => manifest)])(
  "$name",
  ({ name, version }) => {
    const tarball = join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
    const files = async () => (await run(folder, "tar", "-tzf", tarball)).trim().split("\n");

    test("holds the licence, and no sources", async () => {
      const others = (await files()).filter(
        (file) => !/^package\/(?:dist\/(?:.*\.c?js|.*\.css|vendor\/.*)|README\.md)$|\.d\.c?ts$/.test(file),
      );
      expect(others.sort()).toEqual(["package/LICENSE", "package/package.json"]);
    });

    test("holds a README", async () => {
      expect(await files()).toContain("package/README.md");
    });

    test("passes publint", async () => {
      const { messages } = await publint({
        pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
        level: "warning",
      });
      expect(messages).toEqual([]);
    });

    test("has the right types in each mode of resolution that it serves", async () => {
      const attw = join(import.meta.dirname, "../node_modules/@arethetypeswrong/cli/dist/index.js");
      const profile = name === "menthol" ? "strict" : "esm-only";
      const options = ["--profile", profile, "--no-definitely-typed", "--format", "ascii"];
      expect(await run(folder, process.execPath, attw, tarball, ...options)).toMatch(/node16 \(from ESM\)/);
    });
  },
);
