import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import builds from "./tsdown.config.ts";

const TESTS = "**/*.test.{ts,tsx}";
const { dependencies } = JSON.parse(readFileSync(join(import.meta.dirname, "package.json"), "utf8"));

const UNSEEN = {
  // A test requires it.
  compiler: { ignore: ["src/fixtures/native-import.cjs"] },
  // Those are taken from the user's Jest.
  unplugin: { ignoreDependencies: [/^jest-/] },
};

/** A package's entries are those that it is built from. */
function workspaceOf({ cwd, entry: built }) {
  const name = basename(cwd);
  const entry = [TESTS, ...Object.values(built)];
  return [`packages/${name}`, { entry, ...UNSEEN[name] }];
}

export default {
  // Tests write projects that import the development dependencies, where Knip cannot see it.
  exclude: ["devDependencies", "optionalPeerDependencies"],
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    ".": {
      ignore: ["scripts/packaging/choose-typescript.cjs"],
      // They are those of the packages, which it carries. A test compares the two.
      ignoreDependencies: Object.keys(dependencies),
    },
    ...Object.fromEntries(builds.map(workspaceOf)),
    "examples/playground": { ignore: ["samples/**"] },
    benchmarks: { entry: [TESTS] },
    tests: { entry: [TESTS, "hosts/fixtures/static-server.js"], ignore: ["hosts/fixtures/first-app/**"] },
  },
};
