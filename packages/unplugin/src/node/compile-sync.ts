import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Channel, NodeModule, Reply, Request } from "./protocol.ts";

/** This thread cannot hear the other's events while it waits, so that one has to speak of its own end. */
const START = `import("node:worker_threads").then(({ workerData: { port, sent, url } }) => {
  let reason = "A style file has ended the process.";
  process.on("uncaughtExceptionMonitor", (error) => (reason = String(error?.stack ?? error)));
  process.on("exit", () => {
    port.postMessage({ error: reason, isLast: true });
    Atomics.add(sent, 0, 1);
    Atomics.notify(sent, 0);
  });
  return import(url);
});`;

let channel: Pick<Channel, "port" | "sent"> | undefined;

/**
 * Jest's transforms and `require()` cannot wait, and a style file may. So it runs in another thread, while this
 * one sleeps. `undefined` for a module that uses no styling library.
 */
export function compileSync(request: Omit<Request, "component">): NodeModule | undefined {
  return ask(request) as NodeModule | undefined;
}

/** The same for a component file, which stays in its own language. `undefined` if it stays as it is. */
export function rewriteSync(request: Request & Required<Pick<Request, "component">>): string | undefined {
  return ask(request) as string | undefined;
}

function ask(request: Request): NodeModule | string | undefined {
  const { port, sent } = (channel ??= startThread());
  port.postMessage(request);
  for (;;) {
    const count = Atomics.load(sent, 0);
    const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
    if (!reply) Atomics.wait(sent, 0, count);
    else if ("warning" in reply) process.emitWarning(reply.warning, "MentholWarning");
    else if ("result" in reply) return reply.result;
    else {
      if ("isLast" in reply) channel = undefined;
      throw Object.assign(new Error(reply.error), { stack: reply.error });
    }
  }
}

function startThread(): Pick<Channel, "port" | "sent"> {
  const { port1, port2 } = new MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(4));
  const url = new URL("node-worker.js", import.meta.url).href;
  const workerData: Channel = { isMenthol: true, port: port2, sent, url };
  const worker = new Worker(START, { eval: true, execArgv: [], workerData, transferList: [port2] });
  // Its last message has said it.
  worker.on("error", () => {}).unref();
  return { port: port1, sent };
}
