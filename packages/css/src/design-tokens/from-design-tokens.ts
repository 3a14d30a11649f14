import type { At } from "@menthol/transform/syntax";
import { Findings } from "../findings.ts";
import { checkOptionNames, expectObject } from "../options.ts";
import { Converter, type Settings } from "./converter.ts";
import { type GroupNode, NO_TOKENS, type Node, readFile } from "./document.ts";
import { extendGroups } from "./extend.ts";
import { overlay } from "./overlay.ts";
import { type Parts, toTokens } from "./parts.ts";
import type { DesignTokens, DesignTokensOptions } from "./types.ts";
import { readUnits } from "./units.ts";

function readFiles(
  json: unknown,
  up: At,
  findings: Findings,
  groups?: Map<unknown, readonly string[]>,
): GroupNode {
  if (!Array.isArray(json)) return readFile(json, up, findings, groups);
  return json.map((file, key) => readFile(file, { up, key }, findings, groups)).reduce(overlay, NO_TOKENS);
}

function convert(json: unknown, baseJson: unknown, settings: Settings): Parts {
  const { findings } = settings;
  const groups = new Map<unknown, readonly string[]>();
  const base = readFiles(baseJson, { up: undefined, key: "base" }, findings, groups);
  const scope = groups.get(json);
  // `json` may be a group of the base, whose type and neighbours it then has.
  if (scope?.length) {
    const root = extendGroups(base, findings);
    const group = scope.reduce<Node | undefined>(
      (node, name) => (node?.kind === "group" ? node.members.get(name) : undefined),
      root,
    );
    if (group?.kind === "group") return new Converter(root, scope, settings).convert(group);
  }
  const given = readFiles(json, undefined, findings);
  const root = extendGroups(overlay(base, given), findings);
  return new Converter(root, [], settings).convert(root, given);
}

/**
 * Turns a design token file into tokens for `theme`, or into one of its modes. It reads the Design Tokens
 * Community Group's format, and what Figma, Tokens Studio and Style Dictionary write.
 * Of a list of files, the later one wins.
 *
 * @example
 * import light from "./light.tokens.json";
 * import dark from "./dark.tokens.json";
 *
 * export const { vars } = theme(fromDesignTokens(light), {
 *   modes: { dark: fromDesignTokens(dark, { base: light }) },
 * });
 */
export function fromDesignTokens<const Json>(json: Json, options?: DesignTokensOptions): DesignTokens<Json>;
export function fromDesignTokens(json: unknown, options: unknown = {}): unknown {
  expectObject(options, "the options of fromDesignTokens()", "{ base: ... }", undefined);
  checkOptionNames(
    Object.keys(options),
    "fromDesignTokens",
    ["base", "units"],
    "Pass several files as one array.",
  );
  const { base, units } = options;
  const findings = new Findings();
  const parts = convert(json, base ?? [], { findings, units: readUnits(units) });
  findings.report();
  return toTokens(parts);
}
