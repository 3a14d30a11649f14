import hash from "@emotion/hash";
import { type FileScope, generateIdentifier } from "@vanilla-extract/css";
import { getIdentOption } from "@vanilla-extract/css/adapter";
import { getAndIncrementRefCounter } from "@vanilla-extract/css/fileScope";

let lastFile: FileScope | undefined;
let prefix = "";

/** What `generateIdentifier` gives. For a short name, that would hash the file's path again each time. */
export function nextIdentifier(debugId: string | undefined, file: FileScope): string {
  if (getIdentOption() !== "short") return generateIdentifier(debugId);
  if (file !== lastFile) {
    lastFile = file;
    prefix = hash((file.packageName ?? "") + file.filePath).replace(/^\d/, "_$&");
  }
  return prefix + getAndIncrementRefCounter().toString(36);
}
