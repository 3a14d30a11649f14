import { menthol } from "@menthol/unplugin/rolldown";
import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

export default defineConfig({
  input: "src/index.ts",
  external: packages.map((name) => new RegExp(`^${name}(/|$)`)),
  plugins: [menthol({ identifiers: "short" })],
  checks: { pluginTimings: false },
  output: { dir: "dist", cleanDir: true, preserveModules: true, preserveModulesRoot: "src" },
});
