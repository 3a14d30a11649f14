import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const USAGE = `Usage: npm run fuzz -- [options] [files]

Runs the property tests in rounds, each with a fresh seed, until the time is up or one fails.

  --minutes N   Start no round after this long (20)
  --scale N     How many times the usual number of inputs a round tries (3)
  --test TEXT   Only the tests whose name matches
  --seed N      One round with this seed
  --path PATH   With --seed, only the input that a failure printed`;

const VITEST = fileURLToPath(new URL("vitest.mjs", import.meta.resolve("vitest/package.json")));
/** No single test takes this long unless it hangs. */
const TEST_TIMEOUT = 30 * 60_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    minutes: { type: "string", default: "20" },
    scale: { type: "string", default: "3" },
    test: { type: "string" },
    seed: { type: "string" },
    path: { type: "string" },
    help: { type: "boolean" },
  },
});

function round(seed: string, tally: string): boolean {
  const options = ["--project=property", "--maxWorkers=1", "--reporter=dot", `--testTimeout=${TEST_TIMEOUT}`];
  if (values.test) options.push(`--testNamePattern=${values.test}`);
  const variables = { FUZZ_SEED: seed, FUZZ_SCALE: values.scale, FUZZ_PATH: values.path, FUZZ_TALLY: tally };
  const { status } = spawnSync(process.execPath, [VITEST, "run", ...options, ...positionals], {
    stdio: "inherit",
    env: { ...process.env, ...variables },
  });
  return status === 0;
}

function search(tally: string): boolean {
  const start = Date.now();
  for (;;) {
    const seed = values.seed ?? String(randomInt(2 ** 31));
    console.log(`Seed ${seed}`);
    const passed = round(seed, tally);
    const minutes = (Date.now() - start) / 60_000;
    const counts = readFileSync(tally, "utf8").split("\n");
    const inputs = counts.reduce((sum, count) => sum + Number(count), 0);
    console.log(`${inputs} inputs in ${minutes.toFixed(1)} minutes${passed ? ", and none failed" : ""}.`);
    if (!passed || values.seed || minutes >= Number(values.minutes)) return passed;
  }
}

if (values.help || !(Number(values.minutes) >= 0) || (values.path && !values.seed)) {
  console.log(USAGE);
  process.exitCode = values.help ? 0 : 2;
} else {
  const folder = mkdtempSync(join(tmpdir(), "menthol-fuzz-"));
  const tally = join(folder, "tally");
  writeFileSync(tally, "");
  process.exitCode = search(tally) ? 0 : 1;
  rmSync(folder, { recursive: true });
}
