import type { Build } from "@menthol/compiler/build";
import type { Resolver } from "../resolver.ts";
import type { Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";

/** What the steps of one build share. */
export interface Context {
  readonly settings: Settings;
  readonly resolver: Resolver;
  readonly build: Build;
  readonly plan: Plan;
}
