import type { Constants } from "../load/constants.ts";
import type { Specifiers } from "../load/specifiers.ts";
import { standIn } from "../load/stand-in.ts";
import type { DebugNames } from "../load/debug-names.ts";
import { importMeta } from "./import-meta.ts";
import type { LateImports } from "./late-imports.ts";
import type { Run } from "./run.ts";

interface Parts {
  readonly constants: Constants;
  readonly specifiers: Specifiers;
  readonly debugNames: DebugNames;
  readonly late: LateImports;
}

/** What a module's edited code reaches through `CONTEXT`. */
export class ModuleContext {
  /** Those of its imports that have their final values. */
  values: readonly unknown[] = [];
  /** The module sets this before its first statement. */
  read: Run["read"];
  /** It calls this after its last, with the values of its exports. */
  end: ((finals: readonly unknown[]) => void) | undefined;
  readonly #run: Run;
  readonly #parts: Parts;
  #meta: object | undefined;

  constructor(run: Run, parts: Parts) {
    this.#run = run;
    this.#parts = parts;
  }

  get named(): DebugNames["named"] {
    return this.#parts.debugNames.named;
  }

  get meta(): object {
    return (this.#meta ??= importMeta(this.#run, this.#parts.constants.env, this.#parts.specifiers));
  }

  import(specifier: unknown, options?: { with?: { type?: string } }): Promise<object> {
    return this.#parts.late.import(this.#run, String(specifier), options?.with?.type);
  }

  standIn(message: string): unknown {
    return standIn(message);
  }

  same(value: unknown): unknown {
    return value;
  }
}
