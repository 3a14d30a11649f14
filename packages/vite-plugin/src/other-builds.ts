import { packageFolder, readManifest } from "@menthol/compiler/build";
import type { ResolvedConfig } from "vite";
import { hasStyledWorker } from "./generated-stylesheets.ts";

/** A sign that another build may give this one's classes to the page, if there is one. */
export function signOfOtherBuild(config: ResolvedConfig): string | undefined {
  const server = Object.entries(config.environments).find(([, { consumer }]) => consumer === "server");
  if (server) return `the config has the server environment "${server[0]}"`;
  if (config.build.ssrManifest) return "`build.ssrManifest` is set";
  if (hasStyledWorker(config)) return "a worker imports a style file";
  const script = Object.entries(scriptsOf(config.root)).find(([, command]) => /\s--ssr\b/.test(command));
  return script && `the script "${script[0]}" builds for a server`;
}

function scriptsOf(root: string): Record<string, string> {
  const folder = packageFolder(root);
  return (folder && readManifest(folder).scripts) || {};
}
