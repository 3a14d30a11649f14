import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { withWorkspaceImports } from "@menthol/test-kit/docs";
import { describe, expect, test } from "vitest";
import { rewriteImports } from "../../packages/cli/src/build/imports.ts";
import {
  carriedEntries,
  carriedPath,
  entriesOf,
  publicNames,
  publicPackages,
  readManifest,
  root,
} from "../../scripts/packaging/manifests.ts";

const rootManifest = readManifest(root);
const packages = publicPackages();

/** What only the other packages import. Any other entry needs a line in the root's `exports`. */
const INTERNAL =
  /^@menthol\/(?:(?:additional-types|cli|compiler)(?:\/|$)|transform(?:\/(?:rules|syntax|check))?$|.+\/internal(?:\/|$))/;

function needs(manifests, field) {
  const pairs = manifests.flatMap((manifest) =>
    Object.entries(manifest[field] ?? {}).map((pair) => pair.join(" ")),
  );
  return [...new Set(pairs)].filter((pair) => !pair.startsWith("@menthol/")).sort();
}

describe("the root manifest", () => {
  const manifests = packages.map(({ manifest }) => manifest);

  test("has the dependencies of the packages, with their ranges, or carries them", () => {
    const { prettier, typescript } = rootManifest.devDependencies;
    const carried = { dependencies: { prettier, typescript } };
    expect(needs([rootManifest, carried], "dependencies")).toEqual(needs(manifests, "dependencies"));
  });

  test("has the peers of the packages, and TypeScript", () => {
    expect(needs([rootManifest], "peerDependencies")).toEqual(
      [...needs(manifests, "peerDependencies"), "typescript *"].sort(),
    );
  });

  test("takes any version of an optional peer, since a range would stop the install", () => {
    const ranges = Object.keys(rootManifest.peerDependenciesMeta).map(
      (name) => rootManifest.peerDependencies[name],
    );
    expect(new Set(ranges)).toEqual(new Set(["*"]));
  });

  test("has the types of each entry for a `moduleResolution` that reads no `exports`", () => {
    const wanted = [...entriesOf(rootManifest)].map(([name, file]) => [name, file.replace(/\.js$/, ".d.ts")]);
    const given = Object.entries(rootManifest.typesVersions["*"]).map(([name, [file]]) => [
      `menthol/${name}`,
      file,
    ]);
    expect([["menthol", rootManifest.types], ...given]).toEqual(wanted);
  });

  test("requires no peer but vanilla-extract, and brings that too", () => {
    const required = Object.keys(rootManifest.peerDependencies).filter(
      (name) => !rootManifest.peerDependenciesMeta[name]?.optional,
    );
    expect(required).toEqual(["@vanilla-extract/css"]);
    expect(rootManifest.dependencies).toHaveProperty(required);
  });

  test("needs nothing of the workspace", () => {
    expect(JSON.stringify(rootManifest)).not.toMatch(/workspace:|"@menthol\//);
  });

  test("has an entry for each public one of the packages, and no other", () => {
    const wanted = [...carriedEntries()]
      .filter(([specifier]) => !INTERNAL.test(specifier))
      .map(([, file]) => file);
    expect([...entriesOf(rootManifest).values()].sort()).toEqual(wanted.sort());
  });

  test("has the commands of the packages", () => {
    const commands = packages.flatMap(({ folder, manifest }) =>
      Object.entries(manifest.bin ?? {}).map(([name, file]) => [name, carriedPath(folder, file)]),
    );
    expect(Object.entries(rootManifest.bin)).toEqual(commands);
  });

  test.each(packages)(
    "has the version, licence and engines of $folder",
    ({ manifest: { version, license, engines } }) => {
      expect(rootManifest).toMatchObject({ version, license, engines });
    },
  );

  test.each([...publicNames()])("exposes %s as %s, as the tests of the docs assume", (specifier, name) => {
    expect(withWorkspaceImports(`from "${name}"`)).toBe(`from "${specifier}"`);
  });
});

test("the built root package imports only what it declares", () => {
  const declared = Object.keys({ ...rootManifest.dependencies, ...rootManifest.peerDependencies });
  const files = readdirSync(join(root, "dist"), { recursive: true }).filter(
    (file) => /\.[jt]s$/.test(file) && !file.startsWith("vendor"),
  );
  const imported = new Set();
  for (const file of files) {
    rewriteImports(
      readFileSync(join(root, "dist", file), "utf8"),
      file.endsWith(".js") ? "js" : "dts",
      ({ specifier }) => {
        if (!/^[.*]/.test(specifier) && !isBuiltin(specifier))
          imported.add(/^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]);
      },
    );
  }
  expect(imported).toContain("@vanilla-extract/css");
  expect([...imported].filter((name) => !declared.includes(name))).toEqual([]);
});
