import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LateChecks } from "./late-checks.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

test("the checks wait for as long as a page goes on fetching", async () => {
  const warnings = [];
  const checks = new LateChecks({ check: async (file) => [`about ${file}`] }, (one) => warnings.push(one));
  checks.add("a.css.ts");
  for (let request = 0; request < 10; request++) {
    await vi.advanceTimersByTimeAsync(200);
    checks.postpone();
  }
  expect(warnings).toEqual([]);

  await vi.advanceTimersByTimeAsync(300);
  expect(warnings).toEqual(["about a.css.ts"]);
});
