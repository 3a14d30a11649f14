import { type Input, isAbsent, isInput, offer } from "@menthol/transform/rules";
import { type At, excerpt, fail, nearest } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { expectObject } from "../options.ts";
import { unescapeAlias, wholeAlias } from "./alias-syntax.ts";
import type { Contract, Group, Token } from "./contract.ts";
import { originOf, type Origin, placeIn } from "./origins.ts";
import { aliasTo, readValue, type Value } from "./value.ts";

export type Values = Map<Token, Value>;

export interface Mode {
  readonly name: string;
  readonly className: string;
  readonly values: Values;
}

/** The values that a mode gives, each checked against the base's tokens. */
export function readMode(mode: unknown, contract: Contract, modeAt: At, findings: Findings): Values {
  const values: Values = new Map();

  function aliasGroup(group: Group, other: Group, path: string, at: At): void {
    for (const [key, member] of group) {
      const twin = other.get(key);
      if (member instanceof Map && twin instanceof Map) aliasGroup(member, twin, `${path}.${key}`, at);
      else if (twin && !(member instanceof Map) && !(twin instanceof Map))
        values.set(member, aliasTo(twin, at));
      else
        fail(
          at,
          `\`{${excerpt(path)}}\` has no \`${excerpt(key)}\` to match this group's.`,
          "Give the tokens one by one.",
        );
    }
  }

  function readMember(value: unknown, member: Token | Group, at: At, origin: Origin | undefined): void {
    if (!(member instanceof Map)) {
      if (isInput(value)) {
        const fix = "$value" in value ? "Pass the file through fromDesignTokens()." : "Give it one value.";
        fail(at, "the base has a token here, not a group.", fix);
      }
      values.set(member, readValue({ written: value, at, origin }, contract, findings));
    } else if (isInput(value)) {
      readGroup(value, member, at);
    } else {
      const path = unescapeAlias(wholeAlias(value) ?? "");
      const other = path ? contract.groups.get(path) : undefined;
      if (!other)
        fail(
          at,
          "the base has a group here, not a token.",
          "Write an object of its tokens, or the alias of a like group.",
        );
      aliasGroup(member, other, path, at);
    }
  }

  function memberOf(group: Group, key: string, at: At): Token | Group {
    const member = group.get(key);
    if (member) return member;
    const names = [...group.keys()];
    const fix = offer(key, names, "Add it to the base first.");
    return fail(at, "the base has no such token, so a mode cannot override it.", fix, nearest(key, names));
  }

  function readGroup(input: Input, group: Group, up: At): void {
    for (const [key, value] of Object.entries(input)) {
      if (isAbsent(value)) continue;
      const at = placeIn(input, key, up);
      findings.attempt(() => readMember(value, memberOf(group, key, at), at, originOf(input, key)));
    }
  }

  expectObject(mode, "a mode", '{ color: { ink: "#eee" } }', modeAt);
  readGroup(mode, contract.root, modeAt);
  return values;
}
