import { describe, isInput } from "@menthol/transform/rules";
import { excerpt, fail } from "@menthol/transform/syntax";
import { Findings } from "../findings.ts";
import { checkOptionNames, expectObject } from "../options.ts";
import { Converter } from "./converter.ts";
import { NO_TOKENS, unwrap } from "./document.ts";
import { extendGroups } from "./extend.ts";
import { chooseDefaults, toModes } from "./modes.ts";
import { overlay } from "./overlay.ts";
import { type Parts, toTokens } from "./parts.ts";
import type { Choice, Load, Plan } from "./plan.ts";
import { readResolver } from "./resolver-document.ts";
import { readSetFile, readSetFolder } from "./token-sets.ts";
import type { ResolvedDesignTokens, ResolveDesignTokensOptions } from "./types.ts";
import { readUnits } from "./units.ts";

const ADD_LOAD = "Pass `load: (path) => require(`./tokens/${path}`)`, with the folder of the document.";

function isMissing(error: unknown): boolean {
  const { code, message } = Object(error) as NodeJS.ErrnoException;
  return code === "MODULE_NOT_FOUND" || code === "ENOENT" || /^Cannot find /.test(message);
}

function toLoad(load: unknown): Load {
  if (load !== undefined && typeof load !== "function")
    fail({ up: undefined, key: "load" }, `${describe(load)} is not a function.`, ADD_LOAD);
  return (written, at) => {
    const name = `\`${excerpt(written)}\``;
    if (/^[a-z][a-z\d+.-]*:/i.test(written))
      fail(at, `${name} is no path.`, "Save the file in the project, and name it there.");
    if (!load) fail(at, `${name} is in a file of its own.`, ADD_LOAD);
    let file: unknown;
    try {
      file = load(written.replace(/^\.\//, ""));
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
    return (
      unwrap(file) ??
      fail(at, `\`load\` finds no file ${name}.`, "Correct its name, or the folder that `load` looks in.")
    );
  };
}

function readPlan(document: unknown, load: Load, findings: Findings): Plan {
  if (Array.isArray(document)) return readSetFolder(document, load, findings);
  if (!isInput(document))
    fail(
      undefined,
      `${describe(document)} is not a document of token sets.`,
      "Import the JSON file, and pass its default export.",
    );
  return "resolutionOrder" in document
    ? readResolver(document, load, findings)
    : readSetFile(document, findings);
}

/**
 * Gives `theme` its tokens and its modes, from a resolver document of the Design Tokens Community Group, or
 * from Tokens Studio's export: its one file, or the `$themes.json` of its folder.
 *
 * @example
 * import resolver from "./tokens/resolver.json";
 *
 * const { tokens, modes } = resolveDesignTokens(resolver, { load: (path) => require(`./tokens/${path}`) });
 * export const { vars } = theme(tokens, { modes });
 */
export function resolveDesignTokens<const Json>(
  document: Json,
  options?: ResolveDesignTokensOptions,
): ResolvedDesignTokens<Json>;
export function resolveDesignTokens(json: unknown, options: unknown = {}): unknown {
  expectObject(options, "the options of resolveDesignTokens()", "{ load: ... }", undefined);
  checkOptionNames(Object.keys(options), "resolveDesignTokens", ["load", "defaults", "units"]);
  const { load, defaults, units } = options;
  const document = unwrap(json);
  const findings = new Findings();
  const isStudio = isInput(document) && "resolutionOrder" in document ? undefined : true;
  const settings = { findings, units: readUnits(units), isStudio };
  const result = findings.attempt(() => {
    const plan = readPlan(document, toLoad(load), findings);
    const convert = (choice: Choice): Parts => {
      const root = extendGroups(plan.files(choice).reduce(overlay, NO_TOKENS), findings);
      return new Converter(root, [], settings).convert(root);
    };
    return toModes(chooseDefaults(plan.modifiers, defaults), convert, findings);
  });
  findings.report();
  const { base, modes } = result!;
  return {
    tokens: toTokens(base),
    modes: Object.fromEntries(Array.from(modes, ([name, parts]) => [name, toTokens(parts)])),
  };
}
