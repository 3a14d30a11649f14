import { StyleError } from "../errors/error.ts";
import { type At, pathOf, withEntries } from "../errors/place.ts";
import type { Problem } from "./subject.ts";

/** A problem in the words of an error, and with its code. */
export class StyleWarning extends StyleError {
  readonly code: string;
  readonly culprit: string | undefined;

  constructor(at: At, { code, reason, fix, culprit }: Problem) {
    super(pathOf(at), `${reason} [${code}]`, fix);
    this.code = code;
    this.culprit = culprit;
    withEntries(this, at);
  }
}
