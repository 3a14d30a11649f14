import { CompileError } from "@menthol/compiler";

/** Puts an error's place and frame where Vite's overlay and logger look for them. */
export function toViteError(error: unknown): unknown {
  if (!(error instanceof CompileError)) return error;
  const { position, frame } = error;
  const message = frame ? error.message.slice(0, -frame.length).trimEnd() : error.message;
  return Object.assign(new Error(message), {
    id: position.file,
    loc: position,
    // The overlay trims the frame, which would shift its first line.
    frame: frame && `\u200b${frame}`,
    plugin: "menthol",
    stack: "",
  });
}
