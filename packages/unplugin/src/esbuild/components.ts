import { basename, extname } from "node:path";
import type { Rewritten } from "@menthol/compiler";
import { COMPONENT_ID } from "@menthol/compiler/build";
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult } from "esbuild";
import { configuredLoader } from "./configured-loader.ts";
import { mapAnnotation } from "./map-annotation.ts";

const IN_NAME = String.raw`[^\\/]`;

/** Any name but this one. Go's patterns cannot look ahead. */
function otherThan(name: string): string {
  return [...name].reduceRight(
    (rest, letter) => String.raw`(?:[^\\/${letter}]${IN_NAME}*|${letter}${rest})?`,
    `${IN_NAME}+`,
  );
}

/** Each match is a round trip from esbuild's process, and most of an app's modules are in `node_modules`. */
export const USERS_SCRIPT: RegExp = new RegExp(
  String.raw`^(?:${otherThan("node_modules")}[\\/])*${IN_NAME}*${COMPONENT_ID.source}`,
);

/** How esbuild would read a component file. Undefined if not as a script, but as text or an asset. */
export function scriptLoader(
  { path, with: attributes }: OnLoadArgs,
  theirs: OnLoadResult | undefined,
  settings: BuildOptions,
): Loader | undefined {
  const given = theirs ? (theirs.loader ?? "js") : "default";
  const loader =
    given === "default" ? (configuredLoader(path, settings) ?? extname(path).replace(/^\.[cm]?/, "")) : given;
  return /^[jt]sx?$/.test(loader) && !attributes?.type ? (loader as Loader) : undefined;
}

export async function withMap({ code, map }: Rewritten, path: string): Promise<string> {
  return `${code}\n//${mapAnnotation({ ...(await map()), sources: [basename(path)] })}\n`;
}
