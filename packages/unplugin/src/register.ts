// `node --import menthol/register` lets a script import style files, for their class names.
import Module from "node:module";
import { workerData } from "node:worker_threads";
import { load, resolve } from "./node-hooks.ts";
import type { Channel } from "./node/protocol.ts";
import { hookRequire } from "./node/require-hooks.ts";

// `NODE_OPTIONS` reaches the thread that compiles too.
if (!(workerData as Partial<Channel> | null)?.isMenthol) {
  const { registerHooks } = Module as { registerHooks?(hooks: object): void };
  if (registerHooks) registerHooks({ load, resolve });
  else Module.register(new URL("node-hooks.js", import.meta.url));
  hookRequire();
}
