import type { At, Entry, Place } from "@menthol/transform/syntax";

/** What `theme` needs to know of a token that was made from a file. */
export interface Origin {
  readonly entry: Entry | undefined;
  /** The token's value if its braces prove to be no alias. */
  readonly asText?: string | undefined;
  /** Set if it is no CSS property, and so stays out of a spread of its group. */
  readonly isHidden?: boolean | undefined;
}

const origins = new WeakMap<object, ReadonlyMap<string, Origin>>();

export function setOrigins(group: object, members: ReadonlyMap<string, Origin>): void {
  origins.set(group, members);
}

export function originOf(group: object, key: string): Origin | undefined {
  return origins.get(group)?.get(key);
}

/** The place of `holder[key]`, which knows the way back to a JSON file. */
export function placeIn(holder: object, key: string | number, up: At): Place {
  return { up, key, entry: originOf(holder, String(key))?.entry ?? [holder, key] };
}
