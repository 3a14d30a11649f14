import type { ViteUserConfig } from "vitest/config";

const config: ViteUserConfig = {
  test: {
    root: import.meta.dirname,
    globalSetup: "fixtures/pack.ts",
    maxWorkers: 2,
    // A dev server or its page can stall when the machine is busy. Each test starts its own.
    retry: 1,
    testTimeout: 240_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
};

export default config;
