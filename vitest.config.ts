import { defaultExclude, type ViteUserConfig } from "vitest/config";

const exclude = [...defaultExclude, "**/dist/**", "**/fixtures/**", "tests/hosts/**"];
const integration = "**/*.integration.test.{ts,tsx}";
const property = "**/*.property.test.ts";

const config: ViteUserConfig = {
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["**/*.test.{ts,tsx}"],
          exclude: [...exclude, integration, property],
          testTimeout: 30_000,
        },
      },
      {
        test: { name: "property", include: [property], exclude, testTimeout: 240_000, hookTimeout: 120_000 },
      },
      {
        test: {
          name: "integration",
          include: [integration],
          exclude,
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
};

export default config;
