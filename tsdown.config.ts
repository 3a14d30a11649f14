import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import type { UserConfig } from "tsdown";

/** Each `./dist/NAME.js` that a manifest mentions is built from `src/NAME.ts`. */
function packageConfig(cwd: string): UserConfig {
  const manifest = readFileSync(join(cwd, "package.json"), "utf8");
  const names = [...manifest.matchAll(/"\.\/dist\/([\w/-]+)\.js"/g)].map((match) => match[1]);
  return {
    cwd,
    entry: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    tsconfig: join(import.meta.dirname, "tsconfig.json"),
    target: "node20",
    dts: true,
    copy: globSync("src/*/*.menthol.css", { cwd }),
    fixedExtension: false,
    // Doc comments are for the declarations. In the scripts, every build would have to read past them.
    outputOptions: { comments: { jsdoc: false } },
    report: false,
    logLevel: "warn",
    // On a busy machine every plugin looks slow.
    checks: { pluginTimings: false, circularDependency: true },
    inputOptions: {
      onLog(level, log, handle) {
        if (log.code !== "CIRCULAR_DEPENDENCY") handle(level, log);
        // Types may refer to each other.
        else if (!log.message.includes(".d.ts")) throw new Error(log.message);
      },
    },
  };
}

const packages = join(import.meta.dirname, "packages");

const configs: UserConfig[] = readdirSync(packages)
  .map((name) => join(packages, name))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map(packageConfig);

export default configs;
