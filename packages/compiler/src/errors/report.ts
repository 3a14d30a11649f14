import { stripVTControlCharacters } from "node:util";
import { IGNORE, isIgnored, type StyleWarning } from "@menthol/transform/syntax";
import { labelOf } from "../files/paths.ts";
import { isUsers, type ModuleNode, reachableFrom } from "../load/graph.ts";
import { ParseFailure, type Syntax } from "../load/syntax.ts";
import type { Finding } from "./compile-error.ts";
import type { Failure } from "./failure.ts";
import { type KeySite, Locator, type Site } from "./locate.ts";
import { type Frame, framesOf } from "./stack.ts";
import { codeFrame, LINE_BREAK } from "./text-position.ts";

export interface Surroundings {
  readonly root: string;
  readonly nodes: readonly ModuleNode[];
  readonly syntax: Syntax;
}

/** Explains to the user what went wrong in compiling `entry`. */
export function report(
  severity: Finding["severity"],
  failure: Failure,
  entry: ModuleNode,
  surroundings: Surroundings,
): Finding {
  return explain(severity, failure, entry, surroundings, new Locator(surroundings.syntax)).finding;
}

/** Nothing if a comment switches it off. Many warnings share a `locator`, so that each file is parsed once. */
export function reportWarning(
  failure: Failure,
  entry: ModuleNode,
  surroundings: Surroundings,
  locator: Locator,
): Finding | undefined {
  const { finding, text } = explain("warning", failure, entry, surroundings, locator);
  const { position, code } = finding;
  const isOff = text.includes(IGNORE) && isIgnored(locator.comments({ position, text }), position.line, code);
  return isOff ? undefined : finding;
}

function explain(
  severity: Finding["severity"],
  failure: Failure,
  entry: ModuleNode,
  { root, nodes }: Surroundings,
  locator: Locator,
): { finding: Finding; text: string } {
  const { cause } = failure;
  const frames = cause instanceof Error ? framesOf(cause.stack ?? "", nodes).filter(isWorthShowing) : [];
  const chain = importChain(entry, failure.node);
  const importers = chain.slice(1).map((node, index) => importSite(chain[index]!, node, locator));
  // A module that has no text to show, such as a deleted one, is blamed on its import.
  const readable = failure.node.loaded !== undefined && !failure.node.isLibrary;
  const site = locate(failure, frames, locator) ?? (readable ? undefined : importers.pop());
  const { position, text } = site ?? locator.loaded(failure.node, 0);

  const place = ({ position: { file, line, column } }: Site): string =>
    `${labelOf(file, root)}:${line}:${column}`;
  const caller = frames.find(({ node }) => node === failure.node);
  const trail = [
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
  const key = JSON.stringify([position, severity === "warning" && reason]);
  const lineText = text.split(LINE_BREAK, position.line)[position.line - 1] ?? "";
  return { finding: { severity, code, position, description, frame, lineText, message, key }, text };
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
