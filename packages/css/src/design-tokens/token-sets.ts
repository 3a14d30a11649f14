// Tokens Studio keeps tokens in sets, which `$themes` switch on and `$metadata` puts in order.
import { describe, type Input, isInput, offer } from "@menthol/transform/rules";
import { type At, excerpt, fail } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { expectObject } from "../options.ts";
import { placeIn } from "../theme/origins.ts";
import { type GroupNode, NO_TOKENS, readFile } from "./document.ts";
import type { Load, Modifier, Plan } from "./plan.ts";
import { References } from "./references.ts";

interface Sets {
  readonly order: readonly string[];
  read(name: string, at: At): GroupNode;
}

interface Use {
  readonly name: string;
  readonly tokens: GroupNode;
  /** A set that is only a source yields to those that are enabled. */
  readonly isSource: boolean;
}

function orderIn(metadata: unknown): string[] {
  return isInput(metadata) && Array.isArray(metadata.tokenSetOrder) ? metadata.tokenSetOrder.map(String) : [];
}

function setsOf(
  order: readonly string[],
  find: (name: string, at: At) => [unknown, At],
  findings: Findings,
): Sets {
  const read = new Map<string, GroupNode>();
  return {
    order,
    read(name, at) {
      if (!read.has(name))
        read.set(name, findings.attempt(() => readFile(...find(name, at), findings)) ?? NO_TOKENS);
      return read.get(name)!;
    },
  };
}

function byThemes(themes: readonly unknown[], up: At, sets: Sets, findings: Findings): Plan {
  const groups = new Map<string, Map<string, Use[]>>();
  const add = (theme: unknown, at: At): void => {
    expectObject(theme, "a theme", '{ "name": "Dark", "selectedTokenSets": { ... } }', at);
    const { name, group = "theme", selectedTokenSets: selected } = theme;
    const selectedAt = placeIn(theme, "selectedTokenSets", at);
    expectObject(selected, "a table of sets", '{ "core": "enabled" }', selectedAt);
    if (typeof name !== "string") fail(at, `${describe(name)} cannot name a theme.`, "Give it a `name`.");
    const uses = Object.entries(selected)
      .filter(([, status]) => status !== "disabled")
      .map(([set, status]) => ({
        name: set,
        tokens: sets.read(set, placeIn(selected, set, selectedAt)),
        isSource: status === "source",
      }));
    const key = String(group);
    groups.set(key, (groups.get(key) ?? new Map<string, Use[]>()).set(name, uses));
  };
  themes.forEach((theme, index) => findings.attempt(() => add(theme, placeIn(themes, index, up))));

  const rank = ({ name }: Use): number => sets.order.indexOf(name) + 1 || sets.order.length + 1;
  return {
    modifiers: Array.from(groups, ([name, uses]) => ({
      name,
      contexts: [...uses.keys()],
      usual: undefined,
    })),
    files: (choice) =>
      [...choice]
        .flatMap(([{ name }, context]) => groups.get(name)!.get(context)!)
        .sort((a, b) => Number(b.isSource) - Number(a.isSource) || rank(a) - rank(b))
        .map(({ tokens }) => tokens),
  };
}

/** With no themes, a set that mostly repeats the names of an earlier one is another mode of it. */
function byOverlap(sets: Sets): Plan {
  const families: {
    readonly name: string;
    readonly paths: ReadonlyMap<string, unknown>;
    readonly members: Map<string, GroupNode>;
  }[] = [];
  for (const name of sets.order) {
    const tokens = sets.read(name, undefined);
    const paths = new References(tokens, []).tokens;
    // Sets from Figma's variables are named `Collection/Mode`.
    const context = name.slice(name.lastIndexOf("/") + 1);
    let family = families.findLast(
      (other) =>
        !other.members.has(context) &&
        [...paths.keys()].filter((path) => other.paths.has(path)).length > paths.size / 2,
    );
    if (!family) {
      family = { name: name.slice(0, -context.length - 1) || name, paths, members: new Map() };
      families.push(family);
    }
    family.members.set(context, tokens);
  }
  const modifiers = families.map((family): Modifier => ({
    name: family.name,
    contexts: [...family.members.keys()],
    usual: undefined,
  }));
  return {
    modifiers,
    files: (choice) =>
      families.flatMap(({ members }, index) => [
        [...members.values()][0]!,
        members.get(choice.get(modifiers[index]!)!)!,
      ]),
  };
}

/** For the export as one file, whose keys are the sets. */
export function readSetFile(file: Input, findings: Findings): Plan {
  const names = Object.keys(file).filter((name) => !name.startsWith("$"));
  const find = (name: string, at: At): [unknown, At] =>
    names.includes(name)
      ? [file[name], placeIn(file, name, undefined)]
      : fail(
          at,
          `the file has no set \`${excerpt(name)}\`.`,
          offer(name, names, "Remove it from the theme."),
        );
  const order = new Set([...orderIn(file.$metadata).filter((name) => names.includes(name)), ...names]);
  const sets = setsOf([...order], find, findings);
  const { $themes } = file;
  return Array.isArray($themes) && $themes.length > 0
    ? byThemes($themes, placeIn(file, "$themes", undefined), sets, findings)
    : byOverlap(sets);
}

/** For the export as a folder, with a file for each set. */
export function readSetFolder(themes: readonly unknown[], load: Load, findings: Findings): Plan {
  const order = orderIn(load("$metadata.json", undefined));
  const sets = setsOf(
    order,
    (name, at) => [load(`${name}.json`, at), { up: undefined, key: `${name}.json` }],
    findings,
  );
  return themes.length > 0 ? byThemes(themes, undefined, sets, findings) : byOverlap(sets);
}
