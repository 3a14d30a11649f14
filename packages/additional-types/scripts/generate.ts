import { writeFileSync } from "node:fs";
import { generatedFiles } from "./render.ts";

for (const [name, text] of Object.entries(generatedFiles)) {
  writeFileSync(new URL(`../src/generated/${name}`, import.meta.url), text);
}
