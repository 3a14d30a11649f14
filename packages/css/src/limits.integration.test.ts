import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { pastLimits, refusalScript, SMALL_HEAP } from "@menthol/test-kit/past-limits";
import { expect, test } from "vitest";

test.each(Object.keys(pastLimits))("%s: refused in a small heap, naming the limit", async (name) => {
  const args = [SMALL_HEAP, "--input-type=module", "--eval", refusalScript(name)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname });
  expect(JSON.parse(stdout)).toMatchObject({
    name: "StyleError",
    message: expect.stringContaining(`limit of ${pastLimits[name]![2]} `),
  });
});
