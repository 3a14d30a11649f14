import { defaultExclude, type ViteUserConfig } from "vitest/config";

const exclude = [...defaultExclude, "**/dist/**", "**/fixtures/**", "tests/hosts/**"];
const integration = "**/*.integration.test.{ts,tsx}";
const property = "**/*.property.test.ts";
// Vite would transform a linked package's `dist` again, and each test file would load the result more slowly.
const server = { deps: { external: [/\/packages\/[^/]+\/dist\//] } };

const config: ViteUserConfig = {
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["**/*.test.{ts,tsx}"],
          exclude: [...exclude, integration, property],
          server,
          testTimeout: 30_000,
        },
      },
      {
        test: {
          name: "property",
          include: [property],
          exclude,
          server,
          testTimeout: 240_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: "integration",
          include: [integration],
          exclude,
          server,
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
};

export default config;
