// The reading of a module's text that needs nothing of Node. It is not a public interface.
export { commentsOf } from "./errors/comments.ts";
export { callAt, keyTrail } from "./errors/key-path.ts";
export { LINE_BREAK, Lines } from "./files/text-position.ts";
export { nameCalls } from "./load/call-names.ts";
export { applyEdits, type Edit, offsetBefore } from "./load/edits.ts";
export { CONTEXT } from "./load/es-module.ts";
export { DebugNames, takesDebugName } from "./load/debug-names.ts";
export { InspectedCall, type Inspection } from "./run/inspection.ts";
export { dialectOf } from "./file-kinds.ts";
