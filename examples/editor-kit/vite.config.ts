import { menthol } from "@menthol/unplugin/rolldown";
import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

export default defineConfig({
  plugins: [menthol({ identifiers: "short" })],
  logLevel: "warn",
  build: {
    minify: false,
    lib: { entry: "src/index.ts", formats: ["es"], fileName: "[name]" },
    rolldownOptions: {
      external: packages.map((name) => new RegExp(`^${name}(/|$)`)),
      output: { preserveModules: true, preserveModulesRoot: "src" },
    },
  },
});
