import { stripVTControlCharacters } from "node:util";
import { IGNORE, isIgnored, type StyleError, type StyleWarning } from "@menthol/transform/syntax";
import { Refusal } from "../extract/refusal.ts";
import { labelOf } from "../files/paths.ts";
import { isUsers, type ModuleNode, reachableFrom } from "../load/graph.ts";
import { ParseFailure, type Syntax } from "../load/syntax.ts";
import type { Finding } from "./compile-error.ts";
import { Failure } from "../load/failure.ts";
import { findInJson } from "./json-position.ts";
import { type KeySite, Locator, type Site, siteIn } from "./locate.ts";
import { type Frame, framesOf } from "./stack.ts";
import { codeFrame, LINE_BREAK } from "../files/text-position.ts";

export interface Surroundings {
  readonly root: string;
  readonly nodes: readonly ModuleNode[];
  readonly syntax: Syntax;
}

const MOST_SHOWN = 500;

/** Explains to the user what went wrong in compiling `entry`. A set of tokens throws `all` its mistakes as one. */
export function report(
  severity: Finding["severity"],
  failure: Failure,
  entry: ModuleNode,
  surroundings: Surroundings,
): Finding {
  const locator = new Locator(surroundings.syntax);
  const { cause, node } = failure;
  const all = isStyleError(cause) && "all" in cause ? (cause.all as StyleError[]) : undefined;
  if (!all) return explain(severity, failure, entry, surroundings, locator).finding;
  const [first, ...others] = all.slice(0, MOST_SHOWN).map((one) => {
    const part = new Failure(Object.assign(one, { stack: (cause as Error).stack }), node);
    return explain("code" in one ? "warning" : severity, part, entry, surroundings, locator).finding;
  });
  const rest = [
    ...others.map((other) => `${other.severity} ${other.message}`),
    ...(all.length > MOST_SHOWN ? [`And ${all.length - MOST_SHOWN} more.`] : []),
  ];
  const { description, frame, message } = first!;
  return {
    ...first!,
    description: [description, frame, ...rest].filter(Boolean).join("\n\n"),
    frame: "",
    message: [message, ...rest].join("\n\n"),
  };
}

/** Nothing if a comment switches it off. Many warnings share a `locator`, so that each file is parsed once. */
export function reportWarning(
  failure: Failure,
  entry: ModuleNode,
  surroundings: Surroundings,
  locator: Locator,
): Finding | undefined {
  const { finding, inCode } = explain("warning", failure, entry, surroundings, locator);
  const isOff =
    inCode.text.includes(IGNORE) && isIgnored(locator.comments(inCode), inCode.position.line, finding.code);
  return isOff ? undefined : finding;
}

function explain(
  severity: Finding["severity"],
  failure: Failure,
  entry: ModuleNode,
  { root, nodes, syntax }: Surroundings,
  locator: Locator,
): { finding: Finding; inCode: Site } {
  const { cause } = failure;
  const frames = cause instanceof Error ? framesOf(cause.stack ?? "", nodes).filter(isWorthShowing) : [];
  const chain = importChain(entry, failure.node);
  const importers = chain.slice(1).flatMap((node, index) =>
    // A component's stand-in is nothing that the user wrote.
    node.isExtracted ? [] : importSite(chain[index]!, node, locator),
  );
  // A module that has no text to show, such as a deleted one, is blamed on its import.
  const readable = failure.node.loaded !== undefined && !failure.node.isLibrary;
  const site = locate(failure, frames, locator) ?? (readable ? undefined : importers.pop());
  const inCode = site ?? locator.loaded(failure.node, 0);
  const json = findInJson(cause, nodes, syntax);
  const inJson = json && locator.loaded(json.node, json.offset);
  // A warning about a package's tokens stays at the call that reads them, which the user can change.
  const isInJson = json && (severity === "error" || isUsers(json.node));
  const { position, text } = isInJson ? inJson! : inCode;

  const place = ({ position: { file, line, column } }: Site): string =>
    `${labelOf(file, root)}:${line}:${column}`;
  const caller = frames.find(({ node }) => node === failure.node);
  const trail = [
    ...(inJson && !isInJson ? [`written at ${place(inJson)}`] : []),
    ...(caller && caller.node.file !== position.file ? [`called from ${place(locator.frame(caller))}`] : []),
    ...importers.reverse().map((importer) => `imported by ${place(importer)}`),
  ];
  const spellings = (site as Partial<KeySite> | undefined)?.spellings ?? [];
  const problem = spellings.reduce(
    (said, [made, written]) => said.replaceAll(made, () => written),
    describe(cause),
  );
  const description = [problem, ...trail.map((line) => `  ${line}`)].join("\n");
  const frame = text && codeFrame(text, { line: position.line - 1, column: position.column - 1 });
  const message = `${place({ position, text })}  ${description}${frame && `\n\n${frame}`}`;
  // One place may have several warnings, but the first error there ends the module.
  const { code, reason = problem } = isStyleError(cause) ? cause : {};
  const key = JSON.stringify([position, severity === "warning" && (inJson ? problem : reason)]);
  const lineText = text.split(LINE_BREAK, position.line)[position.line - 1] ?? "";
  return { finding: { severity, code, position, description, frame, lineText, message, key }, inCode };
}

/** By name, since it may come from the copy of the class that the style module loaded. */
function isStyleError(
  cause: unknown,
): cause is Pick<StyleWarning, "keyPath" | "reason"> & Partial<StyleWarning> {
  return cause instanceof Error && cause.name === "StyleError" && "keyPath" in cause;
}

function isWorthShowing({ node }: Frame): boolean {
  return node.isStyleFile || isUsers(node);
}

function locate(
  { cause, node, offset }: Failure,
  frames: readonly Frame[],
  locator: Locator,
): Site | undefined {
  if (offset !== undefined) return locator.javaScript(node, offset);
  if (cause instanceof Refusal) return siteIn(node.file, cause.text, cause.offset);
  if (cause instanceof ParseFailure) return locator.loaded(node, cause.offset);
  if (frames.length === 0) return undefined;
  if (!isStyleError(cause)) return locator.frame(frames[0]!);
  const { keyPath, culprit } = cause;
  let near: Site | undefined;
  // The style may be written at the call of a user's wrapper, further out.
  for (const frame of frames) {
    const key = locator.key(locator.frame(frame), keyPath, culprit);
    if (key?.isExact) return key;
    near ??= key;
  }
  const others =
    culprit === undefined || keyPath.length === 0 ? [] : [...reachableFrom(node)].filter(isUsers);
  const mixins = others.flatMap((other) => locator.mixin(other, keyPath, culprit!) ?? []);
  return mixins.length === 1 ? mixins[0] : (near ?? locator.frame(frames[0]!));
}

function describe(cause: unknown): string {
  if (!(cause instanceof Error)) return `The module threw ${JSON.stringify(cause) ?? String(cause)}.`;
  if ("code" in cause && cause.code === "ENOENT" && "path" in cause)
    return `The file ${cause.path} does not exist.`;
  const message = stripVTControlCharacters(cause.message).split("\nRequire stack:")[0]!;
  if (cause instanceof ReferenceError && /^(?:window|document|navigator|localStorage) is not/.test(message)) {
    return `${message}.\nA style file and all that it imports run at build time, where there is no browser.`;
  }
  return cause.name === "Error" || cause.name === "StyleError" ? message : `${cause.name}: ${message}`;
}

/** The shortest way from `entry` to `target`, with both ends. */
function importChain(entry: ModuleNode, target: ModuleNode): ModuleNode[] {
  const chains = new Map([[entry, [entry]]]);
  for (const [node, chain] of chains) {
    if (node === target) return chain;
    for (const next of node.imported.keys()) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return [target];
}

function importSite(importer: ModuleNode, imported: ModuleNode, locator: Locator): Site {
  return locator.javaScript(importer, importer.imported.get(imported) ?? 0);
}
