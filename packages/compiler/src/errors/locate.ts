import { decode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";
import type { KeyPath } from "@menthol/transform";
import type { Comment } from "@menthol/transform/syntax";
import type { ParseResult } from "rolldown/utils";
import { offsetBefore } from "../load/edits.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { Script } from "../load/script.ts";
import type { Syntax } from "../load/syntax.ts";
import type { Position } from "./compile-error.ts";
import { commentsOf } from "./comments.ts";
import { callAt, interpolations, keyTrail } from "./key-path.ts";
import { searchKey } from "./key-search.ts";
import type { Frame } from "./stack.ts";
import { Lines, type Point } from "../files/text-position.ts";

/** A position, with the text of its file. */
export interface Site {
  readonly position: Position;
  readonly text: string;
}

/** A key in a call. */
export interface KeySite extends Site {
  /** False if it is only a key on the way to the one that was looked for. */
  readonly isExact: boolean;
  /** Generated names in the keys, and what the user wrote for them. */
  readonly spellings: readonly (readonly [made: string, written: string])[];
}

interface Parsed {
  readonly result: ParseResult;
  readonly lines: Lines;
}

/** The way from a script's JavaScript back to the text that the user wrote. */
interface Route {
  readonly javaScript: Lines;
  readonly steps: readonly SourceMapMappings[];
}

/** Finds places in users' files. The maps that it needs are made only when it is asked. */
export class Locator {
  readonly #syntax: Syntax;
  readonly #routes = new Map<Script, Route>();
  readonly #bodies = new Map<object, Lines>();
  readonly #parsed = new Map<string, Parsed | undefined>();

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  frame({ node, line, column }: Frame): Site {
    const source = node.source ?? node.run?.source;
    if (source?.kind !== "script") return this.loaded(node, 0);
    const run = node.nextRun ?? node.run;
    const body = (run?.source === source && run.body) || source.body;
    if (!this.#bodies.has(body)) this.#bodies.set(body, new Lines(body.code));
    const offset = this.#bodies.get(body)!.offsetOf({ line: Math.max(0, line - 1), column: column - 1 });
    return this.javaScript(node, offsetBefore(body.edits, offset));
  }

  /** For an offset in the module's code after its types were stripped. */
  javaScript(node: ModuleNode, offset: number): Site {
    const source = node.source ?? node.run?.source;
    if (source?.kind !== "script") return this.loaded(node, 0);
    const { javaScript, steps } = this.#route(source);
    return siteAt(
      node,
      steps.reduceRight((later, step) => trace(step, later), javaScript.pointAt(offset)),
    );
  }

  /** For an offset in the code that the host gave. */
  loaded(node: ModuleNode, offset: number): Site {
    return siteAt(node, new Lines(node.loaded?.code ?? "").pointAt(offset));
  }

  /** The key that `keyPath` names in the call at `site`, if it is written there. `culprit` is text beside it. */
  key(site: Site, keyPath: KeyPath, culprit: string | undefined): KeySite | undefined {
    const { position, text } = site;
    const parsed = this.#parse(site);
    if (!parsed) return undefined;
    const { result, lines } = parsed;
    const call = callAt(
      result.program,
      lines.offsetOf({ line: position.line - 1, column: position.column - 1 }),
    );
    if (!call) return undefined;
    const trail = keyTrail(result.program, call, keyPath);
    const isWhole = trail.length === keyPath.length;
    const moved = isWhole ? undefined : searchKey(call, text, keyPath, culprit);
    const offset = moved ?? trail.at(-1)?.start;
    if (offset === undefined) return undefined;
    const spellings = interpolations(trail, keyPath, text);
    return {
      ...toSite(position.file, text, lines.pointAt(offset)),
      isExact: isWhole || moved !== undefined,
      spellings,
    };
  }

  /** The one place in a module that has the last key of `keyPath` and `culprit` beside it, as a mixin would. */
  mixin(node: ModuleNode, keyPath: KeyPath, culprit: string): Site | undefined {
    const site = this.loaded(node, 0);
    const parsed = site.text.includes(culprit) ? this.#parse(site) : undefined;
    const offset = parsed && searchKey(parsed.result.program, site.text, keyPath, culprit);
    return offset === undefined ? undefined : toSite(node.file, site.text, parsed!.lines.pointAt(offset));
  }

  comments(site: Site): Comment[] {
    const parsed = this.#parse(site);
    return parsed ? commentsOf(parsed.result.comments, site.text, parsed.lines) : [];
  }

  #parse({ position: { file }, text }: Site): Parsed | undefined {
    if (!this.#parsed.has(text)) {
      try {
        this.#parsed.set(text, { result: this.#syntax.parse(file, text), lines: new Lines(text) });
      } catch {
        // A plugin made JavaScript out of some other language.
        this.#parsed.set(text, undefined);
      }
    }
    return this.#parsed.get(text);
  }

  #route(source: Script): Route {
    let route = this.#routes.get(source);
    if (!route) {
      const { code, maps } = this.#syntax.toJavaScript(source.recipe, source.loaded.code!, true);
      route = { javaScript: new Lines(code), steps: maps.map(({ mappings }) => decode(mappings)) };
      this.#routes.set(source, route);
    }
    return route;
  }
}

/** For an offset in a file's own text. */
export function siteIn(file: string, text: string, offset: number): Site {
  return toSite(file, text, new Lines(text).pointAt(offset));
}

function siteAt({ file, loaded, cut }: ModuleNode, point: Point): Site {
  if (cut) return siteIn(file, cut.text, cut.origin(new Lines(cut.code).offsetOf(point)));
  const { code, maps = [] } = loaded?.original ?? { code: loaded?.code ?? "" };
  const original = maps.reduceRight((later, { mappings }) => trace(decode(mappings), later), point);
  return toSite(file, code, original);
}

function toSite(file: string, text: string, { line, column }: Point): Site {
  return { position: { file, line: line + 1, column: column + 1 }, text };
}

function trace(mappings: SourceMapMappings, point: Point): Point {
  const segments = mappings[point.line]?.filter((segment) => segment.length > 1) ?? [];
  const segment = segments.findLast(([column]) => column <= point.column) ?? segments[0];
  return segment ? { line: segment[2]!, column: segment[3]! } : point;
}
