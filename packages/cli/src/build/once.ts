import { count, printError, printWarning } from "../report.ts";
import { painter, type Terminal } from "../terminal.ts";
import { planBuild } from "./build.ts";
import { Plan } from "./plan.ts";
import { createProgress } from "./progress.ts";
import type { Settings } from "./settings.ts";
import { summary } from "./summary.ts";
import { writeOutputs } from "./write.ts";

/** Plans a build, writes it if it has no errors, and tells the user. `afterWriting` runs before they hear. */
export async function buildOnce(
  settings: Settings,
  terminal: Terminal,
  afterWriting?: (plan: Plan) => void,
): Promise<Plan> {
  const { stdout, stderr, env } = terminal;
  const started = performance.now();
  const progress = createProgress(terminal);
  const plan = new Plan();
  let modules = 0;
  await plan
    .attempt(async () => {
      modules = await planBuild(settings, plan, progress, terminal);
      if (settings.strict) plan.refuseWarnings();
      if (plan.errors.size > 0) return;
      writeOutputs(plan, settings.cwd);
      afterWriting?.(plan);
    })
    .finally(() => progress.clear());

  for (const warning of plan.warnings) printWarning(warning, terminal);
  for (const error of plan.errors.values()) {
    printError(error, terminal);
    stderr.write("\n");
  }
  if (plan.errors.size > 0) {
    stderr.write(
      `${painter(stderr, env)("red", "Failed")} with ${count(plan.errors.size, "error")}. Nothing was written.\n`,
    );
  } else {
    stdout.write(summary(plan, modules, performance.now() - started, settings, painter(stdout, env)));
  }
  return plan;
}
