import type { Loaded } from "../host.ts";

/** What oxc's output imports for decorators and the like. Rolldown carries it, so no project installs it. */
const SPECIFIER = "@oxc-project/runtime/";
const ID = "\0@oxc-project+runtime";

interface Runtime {
  resolveId: { handler(specifier: string, importer: string): Promise<{ id: string } | undefined> };
  load: { handler(id: string): Promise<{ code: string } | undefined> };
}

let runtime: Promise<Runtime> | undefined;

function loadRuntime(): Promise<Runtime> {
  // Few projects need it, and it is slow to load.
  return (runtime ??= import("rolldown/experimental").then(
    ({ oxcRuntimePlugin }) => oxcRuntimePlugin() as unknown as Runtime,
  ));
}

export function isHelper(id: string): boolean {
  return id.startsWith(ID);
}

export function isHelperRequest(specifier: string, importer: string): boolean {
  return specifier.startsWith(SPECIFIER) || isHelper(importer);
}

export async function resolveHelper(specifier: string, importer: string): Promise<string | undefined> {
  return (await (await loadRuntime()).resolveId.handler(specifier, importer))?.id;
}

export async function loadHelper(id: string): Promise<Loaded> {
  return { kind: "code", code: (await (await loadRuntime()).load.handler(id))?.code };
}
