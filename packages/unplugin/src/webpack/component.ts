import type { Rewritten } from "@menthol/compiler";
import { toPosix } from "@menthol/compiler/build";
import { mayHaveStyles } from "../may-have-styles.ts";
import type { Context } from "./host.ts";
import { checkAsWritten } from "./ts-loader.ts";

/** What a loader answers with. */
export type Answer = [code: string, map?: Parameters<Context["callback"]>[2]];

/** The id of a loader's module, if that may have styles. A script that is taken as an asset has none. */
export function componentId(context: Context, source: string): string | undefined {
  const id = toPosix(context.resourcePath) + context.resourceQuery;
  return mayHaveStyles(id, source) && !context._module?.type?.startsWith("asset") ? id : undefined;
}

/** `given` is what the loader was called with. No line moves, so an earlier loader's map still serves. */
export async function answerWith(
  context: Context,
  rewritten: Rewritten | undefined,
  given: Answer,
): Promise<Answer> {
  if (!rewritten) return given;
  const [source, map] = given;
  await checkAsWritten(context, source);
  if (map || context.sourceMap === false) return [rewritten.code, map];
  return [rewritten.code, { ...(await rewritten.map()), file: "" }];
}
