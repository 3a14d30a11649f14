import { menthol } from "@menthol/vite-plugin";
import { defineConfig } from "vite";

export default defineConfig({ base: "./", plugins: [menthol()] });
