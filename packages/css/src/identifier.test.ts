import { generateIdentifier } from "@vanilla-extract/css";
import { mockAdapter, removeAdapter, setAdapter } from "@vanilla-extract/css/adapter";
import { endFileScope, getFileScope, setFileScope } from "@vanilla-extract/css/fileScope";
import { expect, onTestFinished, test } from "vitest";
import { nextIdentifier } from "./identifier.ts";

function namesIn(filePath, packageName, next) {
  setFileScope(filePath, packageName);
  const names = Array.from({ length: 40 }, () => next("name", getFileScope()));
  endFileScope();
  return names;
}

test.each(["short", "debug"])("%s names are vanilla-extract's", (option) => {
  setAdapter({ ...mockAdapter, getIdentOption: () => option });
  onTestFinished(removeAdapter);
  for (const packageName of [undefined, "app"]) {
    for (const file of ["a", "b", "c", "d", "src/é"].map((name) => `${name}.css.ts`)) {
      expect(namesIn(file, packageName, nextIdentifier)).toEqual(
        namesIn(file, packageName, generateIdentifier),
      );
    }
  }
});
