import { convert, ConvertError } from "@menthol/cli/convert";
import { serve } from "../sandbox/serve.ts";
import type { ConvertReply, ConvertRequest } from "./convert-css.ts";

serve(async ({ css, scoped }: ConvertRequest): Promise<ConvertReply> => {
  try {
    return await convert(css, { scoped });
  } catch (error) {
    return {
      message: (error as Error).message,
      line: error instanceof ConvertError ? error.line : undefined,
    };
  }
});
