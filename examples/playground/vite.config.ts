import { menthol } from "@menthol/vite-plugin";
import { defineConfig } from "vite";
import { classicPage } from "./scripts/classic-page.ts";
import { scriptImports } from "./scripts/script-imports.ts";

export default defineConfig({
  plugins: [menthol(), scriptImports(), classicPage()],
  // The page is one classic script, which cannot be split.
  build: { chunkSizeWarningLimit: Infinity, reportCompressedSize: false },
});
