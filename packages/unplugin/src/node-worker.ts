// The thread behind `compileSync`. It is not a public interface.
import { workerData } from "node:worker_threads";
import type { CompiledModule } from "@menthol/compiler";
import { labelOf, type Outcome, pathFrom, toPosix, withRules } from "@menthol/compiler/build";
import { parseSync } from "rolldown/utils";
import type { BundlerBuild } from "./core.ts";
import { NodeHost } from "./node/host.ts";
import { asPreamble } from "./node/module-code.ts";
import type { Channel, NodeModule, Reply, Request } from "./node/protocol.ts";
import { LastingBuild } from "./standalone/lasting-build.ts";

const { port, sent } = workerData as Channel;
const builds = new Map<string, LastingBuild>();

function send(reply: Reply): void {
  port.postMessage(reply);
  Atomics.add(sent, 0, 1);
  Atomics.notify(sent, 0);
}

async function answer({ file: path, component, ...request }: Request): Promise<Reply> {
  const [file, key] = [toPosix(path), JSON.stringify(request)];
  const warn = ({ message }: { message: string }): void => send({ warning: message });
  if (!builds.has(key)) builds.set(key, new LastingBuild(request.settings, new NodeHost(request.jest), warn));
  const task = async (build: BundlerBuild): Promise<Outcome<NodeModule | string>> => {
    if (!component) return build.module(file, (compiled) => forNode(compiled, build));
    const { result, ...outcome } = await build.rewrite(file, component.source, async (compiled) =>
      asPreamble(await forNode(compiled, build), file, component.addsCss),
    );
    return { ...outcome, ...(result && { result: result.code }) };
  };
  const { result, error, warnings } = await builds.get(key)!.current(file, task);
  warnings.forEach(warn);
  return error ? { error: error.message } : { result };
}

async function forNode(compiled: CompiledModule, { compiler, root }: BundlerBuild): Promise<NodeModule> {
  const { body, imports } = compiled;
  const [exported] = parseSync("module.js", body).module.staticExports;
  // The parser does not list `export {}`, with which a body then ends. A component's has none.
  const last = /export \{ *\};$/.exec(body)?.index ?? body.length;
  const { start = last, end = body.length, entries = [] } = exported ?? {};
  // An asset has the address that a dev server gives it.
  const assets = imports
    .filter(({ kind }) => kind === "asset")
    .map(({ local, file }) => `var ${local} = ${JSON.stringify(`/${pathFrom(root, file!)}`)};\n`);
  const sheets = withRules(compiled)
    .filter(({ generated }) => generated)
    .map(async ({ id }) => [labelOf(id, root), (await compiler.stylesheet(id)).css] as const);
  return {
    imports: imports.filter(({ kind }) => kind !== "asset"),
    statements: assets.join("") + body.slice(0, start) + body.slice(end),
    exports: entries.map(({ exportName, localName }) => [exportName.name ?? "default", localName.name!]),
    stylesheets: await Promise.all(sheets),
  };
}

port.on("message", (request: Request) => {
  // With nothing else to keep the thread alive, the compiler sees that an `await` will never end.
  port.unref();
  void answer(request)
    .catch((error: unknown) => ({ error: error instanceof Error ? error.message : String(error) }))
    .then((reply) => {
      port.ref();
      send(reply);
    });
});
