import { menthol } from "@menthol/vite-plugin";
import { defineConfig } from "vite";

// Storybook reads this. The library is built by rolldown.config.ts.
export default defineConfig({ plugins: [menthol()] });
