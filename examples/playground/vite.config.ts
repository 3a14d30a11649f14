import { menthol } from "@menthol/vite-plugin";
import { defineConfig } from "vite";
import { classicPage } from "./scripts/classic-page.ts";
import { scriptImports } from "./scripts/script-imports.ts";

export default defineConfig({
  plugins: [menthol(), scriptImports(), classicPage()],
  build: {
    // The page is one classic script, which cannot be split.
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    // Libraries mark their components "use client", which means nothing to a static page.
    // The time that `scriptImports` takes is that of two more builds.
    rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } },
  },
});
