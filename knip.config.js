import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const manifestOf = (folder) => readFileSync(join(import.meta.dirname, folder, "package.json"), "utf8");

const TESTS = "**/*.test.{ts,tsx}";
const packages = readdirSync(join(import.meta.dirname, "packages"));

/** Each `./dist/NAME.js` that a manifest mentions is built from `src/NAME.ts`. */
function packageConfig(name) {
  const built = manifestOf(`packages/${name}`).matchAll(/"\.\/dist\/([\w/-]+)\.js"/g);
  const entry = [TESTS, ...Array.from(built, ([, file]) => `src/${file}.ts`)];
  // Those are taken from the user's Jest.
  return name === "unplugin" ? { entry, ignoreDependencies: [/^jest-/] } : { entry };
}

export default {
  // Tests write projects that import the development dependencies, where Knip cannot see it.
  exclude: ["devDependencies", "optionalPeerDependencies"],
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    ".": {
      ignore: ["scripts/packaging/choose-typescript.cjs"],
      // They are those of the packages, which it carries. A test compares the two.
      ignoreDependencies: Object.keys(JSON.parse(manifestOf(".")).dependencies),
    },
    ...Object.fromEntries(packages.map((name) => [`packages/${name}`, packageConfig(name)])),
    "examples/playground": { ignore: ["samples/**"] },
    benchmarks: { entry: [TESTS] },
    tests: { entry: [TESTS, "hosts/fixtures/static-server.js"], ignore: ["hosts/fixtures/first-app/**"] },
  },
};
