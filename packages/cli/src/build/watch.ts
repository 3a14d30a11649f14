import { rmSync } from "node:fs";
import { painter, type Terminal } from "../terminal.ts";
import { Changes } from "./changes.ts";
import { buildOnce } from "./once.ts";
import type { Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";

/** Builds for ever. Each build starts afresh, so its output is always that of a single run. */
export async function watchBuild(settings: Settings, terminal: Terminal): Promise<never> {
  const changes = new Changes(settings);
  let written = new Set<string>();
  const removeStale = ({ outputs, sources }: Plan): void => {
    for (const path of written) if (!outputs.has(path) && !sources.has(path)) rmSync(path, { force: true });
    written = new Set(outputs.keys());
  };
  for (;;) {
    changes.start();
    changes.learn(await buildOnce(settings, terminal, removeStale));
    terminal.stdout.write(
      `${painter(terminal.stdout, terminal.env)("dim", "Watching for changes. Ctrl+C stops.")}\n`,
    );
    await changes.next();
    terminal.stdout.write("\n");
  }
}
