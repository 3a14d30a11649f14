// https://www.designtokens.org/TR/2025.10/resolver/
import { checkDepth, describe, type Input, isInput, offer } from "@menthol/transform/rules";
import { type At, excerpt, fail } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { expectObject } from "../options.ts";
import { placeIn } from "../theme/origins.ts";
import { type GroupNode, NO_TOKENS, readFile } from "./document.ts";
import { overlay } from "./overlay.ts";
import type { Load, Modifier, Plan } from "./plan.ts";
import { isPointer, pointerKeys } from "./pointer.ts";

interface Found {
  readonly value: unknown;
  readonly at: At;
  readonly name: string | undefined;
}

type Step = GroupNode | { readonly modifier: Modifier; readonly contexts: ReadonlyMap<string, GroupNode> };

export function readResolver(document: Input, load: Load, findings: Findings): Plan {
  const merged = new Map<unknown, GroupNode>();
  const named = new Set<unknown>();

  /** What a reference names. Keys beside the `$ref` replace those of its target. */
  function follow(value: unknown, at: At, depth = 0): Found {
    if (!isPointer(value)) return { value, at, name: undefined };
    const { $ref, ...overrides } = value;
    const refAt = placeIn(value, "$ref", at);
    if (typeof $ref !== "string")
      fail(refAt, `${describe($ref)} is not a reference.`, "Write a path, or a JSON Pointer.");
    checkDepth(depth, refAt);
    const [path = "", fragment] = $ref.split("#");
    const keys = fragment ? pointerKeys(`#${fragment}`, refAt) : [];
    let target = path ? load(path, refAt) : document;
    let targetAt: At = path ? { up: undefined, key: path } : undefined;
    for (const key of keys) {
      const names = typeof target === "object" && target !== null ? Object.keys(target) : [];
      if (!names.includes(key))
        fail(refAt, `\`${excerpt($ref)}\` names nothing.`, offer(key, names, "Correct it."));
      [target, targetAt] = [(target as Input)[key], placeIn(target as Input, key, targetAt)];
    }
    named.add(target);
    const found = follow(target, targetAt, depth + 1);
    const isChanged = Object.keys(overrides).length > 0 && isInput(found.value);
    return { ...found, value: isChanged ? { ...found.value, ...overrides } : found.value, name: keys.at(-1) };
  }

  function listIn(holder: Input, key: string, up: At): Found[] {
    const { value: list, at } = follow(holder[key], placeIn(holder, key, up));
    if (!Array.isArray(list))
      fail(at, `${describe(list)} is not a list.`, 'Write one, such as `[{ "$ref": "base.json" }]`.');
    return list.flatMap(
      (item, index) => findings.attempt(() => follow(item, placeIn(list, index, at))) ?? [],
    );
  }

  /** A token file, or a set of them. */
  function source({ value, at }: Found, depth: number): GroupNode {
    findings.endIf(() => checkDepth(depth, at));
    if (!merged.has(value)) {
      const isSet = isInput(value) && Array.isArray(value.sources);
      merged.set(value, isSet ? sources(value, "sources", at, depth + 1) : readFile(value, at, findings));
    }
    return merged.get(value)!;
  }

  function sources(holder: Input, key: string, at: At, depth = 0): GroupNode {
    return listIn(holder, key, at)
      .flatMap((found) => findings.attempt(() => source(found, depth)) ?? [])
      .reduce(overlay, NO_TOKENS);
  }

  function readStep(found: Found): Step {
    const { value, at } = found;
    expectObject(value, "a set or a modifier", '{ "$ref": "#/sets/base" }', at);
    if (!("contexts" in value)) return source(found, 0);
    const [written, contextsAt] = [value.contexts, placeIn(value, "contexts", at)];
    expectObject(written, "a table of contexts", '{ "light": [...], "dark": [...] }', contextsAt);
    const names = Object.keys(written);
    if (names.length === 0) fail(contextsAt, "a modifier needs contexts.", "Add them, or remove it.");
    const usual = value.default === undefined ? undefined : String(value.default);
    if (usual !== undefined && !names.includes(usual))
      fail(
        placeIn(value, "default", at),
        "the modifier has no such context.",
        offer(usual, names, "Name one."),
      );
    return {
      modifier: { name: found.name ?? String(value.name ?? "modifier"), contexts: names, usual },
      contexts: new Map(names.map((name) => [name, sources(written, name, contextsAt)])),
    };
  }

  const steps = listIn(document, "resolutionOrder", undefined).flatMap(
    (found) => findings.attempt(() => readStep(found)) ?? [],
  );
  for (const table of ["sets", "modifiers"]) {
    const members = document[table];
    for (const name of isInput(members) ? Object.keys(members) : []) {
      if (named.has((members as Input)[name])) continue;
      const at = placeIn(members as Input, name, placeIn(document, table, undefined));
      findings.warn(
        at,
        "token-ignored",
        "nothing refers to this, so it is not applied.",
        "Add it to `resolutionOrder`.",
      );
    }
  }
  return {
    modifiers: steps.flatMap((step) => ("modifier" in step ? step.modifier : [])),
    files: (choice) =>
      steps.map((step) => ("modifier" in step ? step.contexts.get(choice.get(step.modifier)!)! : step)),
  };
}
