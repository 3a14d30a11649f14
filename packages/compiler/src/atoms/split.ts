import { BlockReader } from "../emit/block-reader.ts";
import type { ClassIndex } from "../emit/class-index.ts";
import type { Value } from "../emit/declarations.ts";
import { escapeIdentifier } from "../emit/escape.ts";
import type { RuleWriter } from "../emit/printer.ts";
import { SELF } from "../emit/selector-target.ts";
import { meet, type Reach, reachOf, union } from "./reach.ts";
import { targetsOf, withOwnClass } from "./selectors.ts";

/** One property's value in one rule. */
export interface Setting {
  /** The at-rules around it, outermost first. */
  readonly conditions: readonly string[];
  /** In it, `&` is the atom's class. */
  readonly selector: string;
  readonly key: string;
  readonly value: Value;
  /** Its place in the style. */
  readonly index: number;
}

/** All that a style says of one property of one element, and of the properties that overlap it, in order. */
export interface Cluster {
  readonly element: string;
  reach: Reach;
  settings: Setting[];
}

export interface SplitStyle {
  readonly clusters: Cluster[];
  /** The layers that it mentions, in order, each after the at-rules around it. */
  readonly layers: string[][];
}

function add(clusters: Cluster[], element: string, setting: Setting): void {
  const reach = reachOf(setting.key, undefined);
  let joined: Cluster | undefined;
  for (let i = 0; i < clusters.length; i++) {
    const other = clusters[i]!;
    if (other.element !== element || !meet(other.reach, reach)) continue;
    if (joined) {
      joined.reach = union(joined.reach, other.reach);
      joined.settings = [...joined.settings, ...other.settings].sort((a, b) => a.index - b.index);
      clusters.splice(i--, 1);
    } else {
      joined = other;
      joined.reach = union(other.reach, reach);
    }
  }
  if (joined) joined.settings.push(setting);
  else clusters.push({ element, reach, settings: [setting] });
}

/**
 * Takes apart the rules that a vanilla-extract object would have as the ordinary class `identifier`. Whatever can
 * override something else stays with it, so the clusters mean the same in any order.
 */
export function splitStyle(rule: object, identifier: string, classes: ClassIndex): SplitStyle {
  const style: SplitStyle = { clusters: [], layers: [] };
  const filled = (text: string): string => withOwnClass(text, `.${escapeIdentifier(identifier)}`);
  // A theme's thousands of variables meet nothing but themselves.
  const variables = new Map<string, Cluster[]>();
  let conditions: readonly string[] = [];
  let index = 0;
  const writer: RuleWriter = {
    enter: (prelude) => void (conditions = [...conditions, filled(prelude.trimEnd())]),
    leave: () => void (conditions = conditions.slice(0, -1)),
    open: () => {},
    statement: (layer) => void style.layers.push([...conditions, layer]),
    rule(list, declarations) {
      if (declarations.size === 0) return;
      for (const target of targetsOf(list, undefined)) {
        const selector = target.needsOwnClass ? filled(target.selector) : target.selector;
        declarations.forEach((value, key) => {
          let clusters = key.startsWith("--") ? variables.get(key.trimEnd()) : style.clusters;
          if (!clusters) variables.set(key.trimEnd(), (clusters = []));
          add(clusters, target.element, { conditions, selector, key, value, index: index++ });
        });
      }
    },
  };
  const reader = new BlockReader(classes);
  reader.readClass(SELF, rule);
  reader.sheet.print(writer);
  for (const clusters of variables.values()) style.clusters.push(...clusters);
  return style;
}
