import { decode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";
import type { KeyPath } from "@menthol/transform";
import { offsetBefore } from "../load/edits.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { Script } from "../load/script.ts";
import type { Syntax } from "../load/syntax.ts";
import type { Position } from "./compile-error.ts";
import { callAt, keyOffset } from "./key-path.ts";
import type { Frame } from "./stack.ts";
import { Lines, type Point } from "./text-position.ts";

/** A position, with the text of its file. */
export interface Site {
  readonly position: Position;
  readonly text: string;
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

  /** The key that `keyPath` names in the call at `site`, if it is written there. */
  key({ position, text }: Site, keyPath: KeyPath): Site | undefined {
    let program;
    try {
      ({ program } = this.#syntax.parse(position.file, text));
    } catch {
      // A plugin made JavaScript out of some other language.
      return undefined;
    }
    const lines = new Lines(text);
    const call = callAt(program, lines.offsetOf({ line: position.line - 1, column: position.column - 1 }));
    const offset = call && keyOffset(program, call, keyPath);
    return offset === undefined ? undefined : toSite(position.file, text, lines.pointAt(offset));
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

function siteAt({ file, loaded }: ModuleNode, point: Point): Site {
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
