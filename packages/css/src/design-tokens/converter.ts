import { excerpt, StyleError } from "@menthol/transform/syntax";
import { Findings } from "../findings.ts";
import { wholeAlias } from "../theme/alias-syntax.ts";
import { placeIn } from "../theme/origins.ts";
import { modifierOf, modifyColor } from "./color-modifier.ts";
import { withAlpha } from "./color-text.ts";
import type { GroupNode, Node, TokenNode } from "./document.ts";
import { checkExtensions, extensionsOf } from "./extensions.ts";
import { Field } from "./field.ts";
import { aliasTarget, isFigmaBoolean, isFromFigma, withoutNoise } from "./figma.ts";
import { isStudioType, isTextType, kindOf, TYPES } from "./kinds.ts";
import { findKinds } from "./meanings.ts";
import type { Part, Parts } from "./parts.ts";
import type { Quantity, Reading } from "./reading.ts";
import { References } from "./references.ts";
import { aliasesIn, quote } from "./text.ts";
import { isTypography, typography } from "./typography.ts";
import type { Units } from "./units.ts";
import { write, writeOrWarn } from "./values.ts";

export interface Settings {
  readonly findings: Findings;
  readonly units: Units;
  /** Set if the files are known to come from Tokens Studio. */
  readonly isStudio?: boolean | undefined;
}

const LONGEST_CHAIN = 200;

/** Writes the CSS of the tokens in one tree. */
export class Converter {
  readonly #references: References;
  readonly #settings: Settings;
  readonly #kinds: ReadonlyMap<TokenNode, string | undefined>;
  readonly #paths: ReadonlyMap<TokenNode, string>;
  readonly #isStudio: boolean;
  readonly #values = new Map<TokenNode, Quantity | undefined>();
  /** The tokens that the result holds. */
  readonly #wanted = new Set<TokenNode>();
  #depth = 0;

  /** `scope` leads to the group that becomes the top level of the result. */
  constructor(root: GroupNode, scope: readonly string[], settings: Settings) {
    this.#references = new References(root, scope);
    this.#settings = settings;
    this.#kinds = findKinds(this.#references);
    this.#paths = new Map(Array.from(this.#references.tokens, ([path, token]) => [token, path]));
    this.#isStudio =
      settings.isStudio ??
      [...this.#paths.keys()].some(
        (token) => isStudioType(token.type) || "studio.tokens" in extensionsOf(token).extensions,
      );
  }

  /** Converts the part of `group` that `given` has written or inherits, and so leaves out the base's tokens. */
  convert(group: GroupNode, given?: GroupNode): Parts {
    const wanted = select(group, given, this.#wanted);
    const parts = this.#convertGroup(wanted);
    if (this.#settings.findings.hasErrors) for (const token of this.#wanted) this.#checkAliases(token);
    return parts;
  }

  #convertGroup({ members }: GroupNode): Parts {
    const parts: Parts = new Map();
    for (const [key, node] of members) {
      const part =
        node.kind === "group"
          ? this.#convertGroup(node)
          : this.#settings.findings.attempt(() => this.#convertToken(node));
      if (part) parts.set(key, part);
    }
    return parts;
  }

  /** theme() reports these, but a run that fails here does not get that far. */
  #checkAliases({ type, value, valueAt }: TokenNode): void {
    if (typeof value !== "string" || isTextType(type)) return;
    for (const path of aliasesIn(value).filter((name) => !this.#references.token(name))) {
      const fix = "Correct it, or pass the file that has it as the `base` option.";
      this.#settings.findings.warn(
        valueAt,
        "token-value",
        `the alias \`{${excerpt(path)}}\` names no token of these files.`,
        fix,
      );
    }
  }

  #field(token: TokenNode): Field {
    const { findings, units } = this.#settings;
    const isFigma = isFromFigma(token);
    const kind = this.#kinds.get(token);
    // The option is for what neither a scope nor a type decides.
    const isOpen =
      kind === kindOf(token.type) && kind !== "fontWeight" && kind !== "opacity" && !isFigmaBoolean(token);
    const reading: Reading = {
      references: this.#references,
      // A token of the base is read only to learn its sort, and is reported where it is converted.
      findings: this.#wanted.has(token) ? findings : new Findings(),
      hasBarePixels: this.#isStudio || isFigma || token.isOld || !TYPES.includes(token.type ?? "number"),
      unit: isOpen ? units(this.#paths.get(token) ?? "") : undefined,
      quantityOf: (path) => this.#quantityOf(path),
    };
    const value = this.#liveAlias(token) ?? this.#references.withAliases(token.value);
    return new Field(
      isFigma && typeof value === "number" ? withoutNoise(value) : value,
      reading,
      token.valueAt,
    );
  }

  /** The alias that Figma replaced by its value, if the result has its target. */
  #liveAlias(token: TokenNode): string | undefined {
    const path = aliasTarget(token);
    const target = this.#references.token(path);
    if (!target || !this.#wanted.has(target) || aliasTarget(target) === path || isTextType(token.type))
      return undefined;
    return JSON.stringify(target.value) === JSON.stringify(token.value) ? `{${path}}` : undefined;
  }

  #quantityOf(path: string): Quantity {
    const token = this.#references.token(path);
    let value: Quantity | undefined;
    try {
      if (token && this.#depth++ < LONGEST_CHAIN) value = this.#valueOf(token);
    } catch (error) {
      // It is reported when that token's turn comes.
      if (!(error instanceof StyleError)) throw error;
    } finally {
      if (token) this.#depth--;
    }
    return { css: this.#references.alias(path), sort: value?.sort ?? "unknown", amount: value?.amount };
  }

  /** Nothing for a token that is being computed, since theme() reports a cycle, and for one that failed. */
  #valueOf(token: TokenNode): Quantity | undefined {
    if (!this.#values.has(token)) this.#values.set(token, undefined).set(token, this.#compute(token));
    return this.#values.get(token);
  }

  #compute(token: TokenNode): Quantity {
    const { type, written, at } = token;
    const field = this.#field(token);
    const kind = this.#kinds.get(token);
    if (isTextType(type) && isFromFigma(token) && typeof field.value === "string") {
      const isWording = kind === "content" || aliasesIn(field.value).length > 0;
      if (isWording && !this.#references.token(field.alias))
        return { css: quote(field.value), sort: "other" };
    }
    if (
      typeof field.value === "string" &&
      field.value.trim() === "" &&
      (type === undefined || kind !== undefined)
    ) {
      const fix = "Fill it in, or remove the token.";
      field.reading.findings.warn(
        field.at,
        "token-value",
        "the value is empty, so the variable stays unset.",
        fix,
      );
      return { css: "initial", sort: "unknown" };
    }
    const value = (kind === type ? write : writeOrWarn)(kind, type, field);
    if ((kindOf(this.#references.typeOf(token)) ?? "color") !== "color") return value;
    const modifier = modifierOf(token, field.reading);
    const css = modifier ? modifyColor(value.css, modifier) : value.css;
    // Not in the format, but files made for Style Dictionary put an opacity beside a colour's value.
    if (written.alpha === undefined || written.alpha === null) return { ...value, css };
    const alpha = new Field(written.alpha, field.reading, placeIn(written, "alpha", at));
    return { css: withAlpha(css, alpha.number(0, 1)), sort: "other" };
  }

  #convertToken(token: TokenNode): Part | Parts {
    checkExtensions(token, this.#settings.findings);
    const field = this.#field(token);
    const { alias, value } = field;
    const origin = alias === undefined ? token : this.#references.origin(token);
    const shape = origin === token ? field : this.#field(origin);
    const kind = kindOf(this.#references.typeOf(token));
    if (isTypography(shape.value, kind)) {
      if (alias !== undefined && kind !== "typography") write(kind, token.type, field);
      return typography(shape, alias);
    }
    const { css } = this.#valueOf(token) ?? this.#compute(token);
    const mayBeText = isTextType(token.type) && typeof value === "string" && wholeAlias(value) === undefined;
    return {
      css,
      entry: token.at?.entry,
      asText: mayBeText && value.includes("{") ? quote(value) : undefined,
    };
  }
}

function select(group: GroupNode, given: Node | undefined, tokens: Set<TokenNode>): GroupNode {
  const written = given?.kind === "group" && !given.link ? given.members : undefined;
  const members = new Map<string, Node>();
  for (const key of (written ?? group.members).keys()) {
    const node = group.members.get(key)!;
    if (node.kind === "token") tokens.add(node);
    members.set(key, node.kind === "token" ? node : select(node, written?.get(key), tokens));
  }
  return { ...group, members };
}
