import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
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
    const bytes = () => new Uint8Array(readFileSync(tarball));

    test("holds the licence and a README, and no sources", async () => {
      const files = (await run(folder, "tar", "-tzf", tarball)).trim().split("\n");
      const others = files.filter(
        (file) => !/^package\/dist\/(?:.*\.c?js|.*\.css|vendor\/.*)$|\.d\.c?ts$/.test(file),
      );
      expect(others.sort()).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
    });

    test("passes publint", async () => {
      const { messages } = await publint({ pack: { tarball: bytes().buffer }, level: "warning" });
      expect(messages).toEqual([]);
    });

    test("has the right types in each mode of resolution that it serves", async () => {
      const { types, problems } = await checkPackage(createPackageFromTarballData(bytes()));
      const unserved = name === "menthol" ? [] : ["node10", "node16-cjs"];
      expect(types).toEqual({ kind: "included" });
      expect(problems.filter(({ resolutionKind }) => !unserved.includes(resolutionKind))).toEqual([]);
    });
  },
);
