import type { Findings } from "../findings.ts";
import type { References } from "./references.ts";

/** A value that arithmetic can use. */
export interface Quantity {
  readonly css: string;
  /** `length` includes percentages. It is `unknown` for a variable, and for a token of another file. */
  readonly sort: "number" | "length" | "other" | "unknown";
  /** Of a number, where it can be told. */
  readonly amount?: number | undefined;
}

/** What the value of one token is read with. */
export interface Reading {
  readonly references: References;
  readonly findings: Findings;
  /** Whether the token comes from a tool that writes pixels as bare numbers. */
  readonly hasBarePixels: boolean;
  /** The unit that the `units` option gives the token. */
  readonly unit: string | undefined;
  /** An alias, and the sort of value that its token has. */
  quantityOf(path: string): Quantity;
}
